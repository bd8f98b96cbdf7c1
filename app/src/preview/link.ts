import type { SavedInterview } from "@canvass/engine";

type Parameters = SavedInterview["parameters"];

/** Reads `a=1&b=2`, with or without the rest of a link around it. */
export function readParameters(typed: string): Parameters {
  const text = typed.trim();
  const isLink = /^(?:[a-z][\w+.-]*:\/\/|[^=]*\?)/i.test(text);
  const query = isLink ? (/\?([^#]*)/.exec(text)?.[1] ?? "") : text;
  const pairs = Array.from(new URLSearchParams(query), ([name, value]) => [name.trim(), value.trim()] as const);
  return Object.fromEntries(pairs.filter(([name]) => name !== ""));
}

/** Escapes only what would otherwise read differently, so that the result stays legible. */
export function writeParameters(parameters: Parameters): string {
  const escaped = (text: string): string => text.replace(/[%&=+#?]/g, encodeURIComponent);
  return Object.entries(parameters)
    .map(([name, value]) => `${escaped(name)}=${escaped(value)}`)
    .join("&");
}
