// The compiler has already cleaned the author's HTML. This second guard holds even for a page that came from elsewhere.

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const TAGS = words(
  "a abbr b bdi blockquote br caption cite code dd del div dl dt em figcaption figure hr i ins kbd li mark ol p pre q s " +
    "small span strong sub sup table tbody td tfoot th thead tr u ul",
);
const DROPPED = words("script style iframe object embed template noscript svg math");

/** Tags that are drawn as another: old ones, and headings, which would otherwise upset the page's outline. */
const STAND_INS = new Map<string, { tag: string; className?: string }>([
  ["font", { tag: "span" }],
  ["strike", { tag: "s" }],
  ["tt", { tag: "code" }],
  ["big", { tag: "span", className: "cf-big" }],
  ["center", { tag: "div", className: "cf-center" }],
  ...[1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, { tag: "div", className: `cf-h cf-h${level}` }] as const),
]);

/** Attributes that are passed on, with React's name for each. */
const ATTRIBUTES = new Map([
  ["title", "title"],
  ["lang", "lang"],
  ["dir", "dir"],
  ["start", "start"],
  ["colspan", "colSpan"],
  ["rowspan", "rowSpan"],
]);

const STYLES =
  /^(color|background(-color)?|(font|text|border|margin|padding|list-style)(-[a-z-]+)?|(min-|max-)?(width|height)|line-height|letter-spacing|white-space|vertical-align|display|float|clear|opacity)$/;

export interface SafeElement {
  readonly tag: string;
  readonly props: Readonly<Record<string, unknown>>;
}

/** What to draw for a tag: an element, only its children, or nothing. */
export function safeElement(
  name: string,
  attributes: Readonly<Record<string, string>>,
): SafeElement | "children" | "nothing" {
  if (DROPPED.has(name)) return "nothing";
  const known = STAND_INS.get(name) ?? (TAGS.has(name) ? { tag: name } : undefined);
  if (!known) return "children";
  const props: Record<string, unknown> = { className: known.className, style: safeStyle(attributes) };
  for (const [attribute, prop] of ATTRIBUTES) props[prop] = attributes[attribute];
  if (name === "a") {
    const href = attributes.href?.trim() ?? "";
    if (!/^(https?:\/\/|mailto:|tel:)/i.test(href)) return "children";
    Object.assign(props, { href, target: "_blank", rel: "noopener noreferrer" });
  }
  return { tag: known.tag, props };
}

/** An element's `style`, and the older attributes that stand for one, as React wants them. */
export function safeStyle(attributes: Readonly<Record<string, string>>): Record<string, string> {
  const length = (value = ""): string => (/^\d+$/.test(value) ? `${value}px` : value);
  const declarations = [
    ["color", attributes.color],
    ["font-family", attributes.face],
    ["font-size", fontSize(attributes.size)],
    ["text-align", attributes.align],
    ["width", length(attributes.width)],
    ["height", length(attributes.height)],
    ...(attributes.style ?? "").split(";").map((declaration) => declaration.split(/:(.*)/s)),
  ];
  const style: Record<string, string> = {};
  for (const [written = "", value = ""] of declarations) {
    const property = written.trim().toLowerCase();
    if (!value.trim() || !STYLES.test(property) || /\\|(url|image|image-set|expression)\s*\(/i.test(value)) continue;
    const prop = property.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    style[prop] = value.replace(/!important/i, "").trim();
  }
  return style;
}

/** `<font size>` runs from 1 to 7, or is signed and counts from 3. */
function fontSize(size = ""): string | undefined {
  const step = Number(size) + (/^[+-]/.test(size) ? 3 : 0);
  return ["0.65em", "0.8em", "1em", "1.125em", "1.5em", "2em", "3em"][step - 1];
}
