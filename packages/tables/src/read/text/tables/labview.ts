// LabVIEW's .lvm: settings, and then segments, each of settings, a line of names that begins with X_Value, and rows.

import { type FileDialect, findLine, type Section } from "../section.ts";

const TITLE = "LabVIEW Measurement";
const [X, COMMENT] = ["X_Value", "Comment"];

interface Segment {
  readonly names: readonly string[];
  /** The index of the line of names. */
  readonly start: number;
  readonly rows: readonly string[];
  /** The first channel's, or the file's. */
  readonly settings: ReadonlyMap<string, string>;
}

const toNumber = (text = ""): number => Number.parseFloat(text.replace(",", "."));

function segmentsIn(lines: readonly string[], delimiter: string): Segment[] {
  const segments: Segment[] = [];
  const settings = new Map<string, string>();
  for (let at = 0; at < lines.length; at++) {
    const [key, value = ""] = lines[at].split(delimiter, 2);
    if (/^(?:Decimal_Separator|X_Dimension|X0|Delta_X)$/.test(key)) settings.set(key, value);
    if (key !== X) continue;
    const end = findLine(lines, at + 1, (line) => /^(?!NaN|Inf)[A-Za-z*]/.test(line));
    const names = lines[at].split(delimiter);
    while (names.at(-1) === "") names.pop();
    segments.push({ names, start: at, rows: lines.slice(at + 1, end), settings: new Map(settings) });
    at = end - 1;
  }
  return segments;
}

/** Consecutive segments with the same names are one recording. */
function toSection(segments: readonly Segment[], delimiter: string): Section {
  const [{ names, start, settings }] = segments;
  const decimal = settings.get("Decimal_Separator") === "," ? "," : undefined;
  const lines = [names.join(delimiter)];
  let isTimed = false;
  for (const segment of segments) {
    const [origin, step] = ["X0", "Delta_X"].map((key) => toNumber(segment.settings.get(key)));
    while (lines.length <= segment.start - start) lines.push("");
    let count = 0;
    for (const row of segment.rows) {
      const cells = row.split(delimiter);
      const isEmpty = cells.every((cell) => cell.trim() === "");
      if (!isEmpty && cells[0] === "") {
        cells[0] = String(origin + step * count++).replace(".", decimal ?? ".");
        isTimed = true;
      }
      if (names.at(-1) === COMMENT && cells.length === names.length - 1) cells.push("");
      lines.push(isEmpty ? "" : cells.join(delimiter));
    }
  }
  const sampleRate = 1 / toNumber(settings.get("Delta_X"));
  const hasRate =
    isTimed && settings.get("X_Dimension") === "Time" && sampleRate > 0 && Number.isFinite(sampleRate);
  return {
    name: null,
    lines,
    firstLine: start + 1,
    layout: { delimiter, decimal, header: true },
    hidden: isTimed ? [X, COMMENT] : [COMMENT],
    format: { name: "LabVIEW", ...(hasRate && { sampleRate }) },
    notes: segments.length > 1 ? [`joined its ${segments.length} segments end to end`] : [],
  };
}

function sections(lines: readonly string[]): Section[] {
  const delimiter = lines.some((line) => line.startsWith("Separator,")) ? "," : "\t";
  const groups: Segment[][] = [];
  for (const segment of segmentsIn(lines, delimiter)) {
    const last = groups.at(-1);
    if (last?.[0].names.join() === segment.names.join()) last.push(segment);
    else groups.push([segment]);
  }
  return groups.map((group) => toSection(group, delimiter));
}

export const labView: FileDialect = { signature: /* @__PURE__ */ new RegExp(`^${TITLE}`), sections };
