// Plot options → SVG text.

import type { PlotSpec } from "@argand/plots";
import { FONT_SIZE, textWidth } from "@argand/plots/catalogue";
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";

const WIDTH = 640;
const PADDING = 12;
const LINE = 17;

/** Text that stays text in XML and HTML. What XML cannot hold at all becomes U+FFFD. */
export const escapeText = (text: string): string =>
  text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu, "\ufffd");

/** A hundredth of a pixel is fine enough, and halves the file. */
const rounded = (name: string, value: string): string =>
  /^(d|transform|c?[xy][12]?)$/.test(name)
    ? value.replace(/\d+\.\d{3,}(e-\d+)?/g, (x) => String(Number(Number(x).toFixed(2))))
    : value;

/** linkedom's own serialiser writes HTML, which is not always well-formed XML. */
function serialise(node: Node): string {
  if (node.nodeType !== node.ELEMENT_NODE) return escapeText(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  const pairs = Array.from(attributes, ({ name, value }) => ` ${name}="${escapeText(rounded(name, value))}"`);
  const content = Array.from(childNodes, serialise).join("");
  return `<${localName}${pairs.join("")}${content ? `>${content}</${localName}>` : "/>"}`;
}

/** The plot alone: Plot would set its title, legend and caption in HTML. */
export function drawBare(
  { title, caption, ...spec }: PlotSpec,
  width: number,
): { svg: string; height: number } {
  const { document } = parseHTML("<html></html>");
  const svg = Plot.plot({ ...spec, color: { ...spec.color, legend: false }, width, document });
  svg.setAttribute("role", "img");
  // Drawing programs know little CSS, so the file does without Plot's style sheet and its variable.
  svg.querySelector("style")?.remove();
  for (const paint of ["stroke", "fill"])
    for (const mark of Array.from(svg.querySelectorAll(`[${paint}^="var("]`)))
      mark.setAttribute(paint, "white");
  return { svg: serialise(svg), height: Number(svg.getAttribute("height")) };
}

export const legendOf = ({ color }: PlotSpec): { name: string; color: string }[] =>
  color.legend ? color.domain.map((name, k) => ({ name, color: color.range[k] })) : [];

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

const textAt = (x: number, y: number, text: string, attributes = ""): string =>
  `<text x="${x}" y="${y}"${attributes}>${escapeText(text)}</text>`;

/** A standalone file, with the title and legend above the plot and the caption below. */
export function drawSvg(spec: PlotSpec): string {
  const inner = WIDTH - 2 * PADDING;
  const plot = drawBare(spec, inner);
  let x = PADDING;
  const legend = legendOf(spec).map(({ name, color }) => {
    const swatch = `<rect x="${x}" y="38" width="12" height="12" fill="${color}"/>${textAt(x + 17, 48, name)}`;
    x += Math.ceil(textWidth(name)) + 34;
    return swatch;
  });
  const top = legend.length > 0 ? 56 : 34;
  const caption = wrap(spec.caption, inner).map((line, k) =>
    textAt(PADDING, top + plot.height + LINE * (k + 1), line, ' fill="#555"'),
  );
  const height = top + plot.height + LINE * caption.length + PADDING;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="${FONT_SIZE}" color="black">`,
    `<title>${escapeText(spec.title)}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="white"/>`,
    textAt(PADDING, 26, spec.title, ' font-size="16" font-weight="600"'),
    ...legend,
    `<g transform="translate(${PADDING},${top})">${plot.svg}</g>`,
    ...caption,
    "</svg>\n",
  ].join("\n");
}
