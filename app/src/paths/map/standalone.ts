const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray"];
const TYPE = ["fill", "font-size", "font-weight"];
const STYLES: Record<string, readonly string[]> = { rect: PAINT, path: PAINT, text: TYPE, tspan: TYPE };

/**
 * The chart as a file that needs no style sheet. It is made of the page's own nodes and written by the
 * browser's serializer, so an author's text is never read as markup.
 */
export function standaloneSvg(chart: SVGSVGElement, background: string): string {
  const copy = document.importNode(chart, true);
  const originals = [chart, ...chart.querySelectorAll("*")];
  for (const [index, element] of [copy, ...copy.querySelectorAll("*")].entries()) {
    const style = getComputedStyle(originals[index] ?? chart);
    for (const name of element.getAttributeNames()) {
      if (/^(class|role|tabindex|data-|aria-)/.test(name)) element.removeAttribute(name);
    }
    for (const name of STYLES[element.localName] ?? []) element.setAttribute(name, style.getPropertyValue(name));
  }
  const { width, height } = chart.viewBox.baseVal;
  const ground = document.createElementNS(chart.namespaceURI, "rect");
  for (const element of [copy, ground]) {
    element.setAttribute("width", String(width));
    element.setAttribute("height", String(height));
  }
  ground.setAttribute("fill", background);
  copy.prepend(ground);
  copy.setAttribute("font-family", "Inter, Helvetica, Arial, sans-serif");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}\n`;
}
