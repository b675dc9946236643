// Where one table ends and the next begins, in text that does not say.

import { isMissingText } from "../../../table/cell.ts";
import type { Section } from "../section.ts";
import { COMMENT, countOf } from "../split.ts";

/** Fewer rows above a table are a part of its title. */
const FEWEST_ROWS = { underNames: 2, alone: 3 };
/** The leading cells of a wide row speak for the rest. */
const JUDGED_CHARACTERS = 1000;

const PLAIN_ROW = /^ *[-+(]?\.?\d[-+.,;|\t\d eEij()]*$/;
const NUMBER = /^[-+(]?[.,]?\d[-+.,:/\d edijmtz()]*$/i;

/** A line that begins with a number or holds two, as rows do. */
const ROW = String.raw`[ \t"]*[-+(]?\.?\d|(?:[^\n]{0,200}?[,;\t| ]"?[-+(]?\.?\d){2}`;

/** Whether anything comes between lines that may be rows. It spares most files a closer look. */
export function hasBreak(text: string): boolean {
  const [row, other] = [new RegExp(`(?:^|\n)(?=${ROW})`, "g"), new RegExp(`\n(?!${ROW})`, "g")];
  let at = 0;
  for (const pattern of [row, other, row]) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return false;
    at = match.index + 1;
  }
  return true;
}

const delimiterOf = (line: string): string | undefined =>
  ["\t", ";", "|", ","].find((mark) => line.includes(mark));

function cellsOf(line: string): string[] {
  const bare = line
    .slice(0, JUDGED_CHARACTERS)
    .replace(/"[^"]*"|\([^()]*\)/g, (part) => part.replace(/[,;|\t ]/g, ""));
  const delimiter = delimiterOf(bare);
  return (delimiter ? bare.split(delimiter) : bare.trim().split(/ +/)).map((cell) =>
    cell.replaceAll('"', "").trim(),
  );
}

/** Lines too long to be judged whole count as equally wide. */
const widthOf = (line: string): number =>
  line.length > JUDGED_CHARACTERS ? JUDGED_CHARACTERS : cellsOf(line).length;
const wordsOf = (line: string): string[] => cellsOf(line.replace(COMMENT, "")).filter((cell) => cell !== "");

function isRow(line: string): boolean {
  if (PLAIN_ROW.test(line)) return true;
  if (COMMENT.test(line)) return false;
  const cells = cellsOf(line).filter((cell) => !isMissingText(cell));
  const numbers = cells.filter((cell) => NUMBER.test(cell)).length;
  return 2 * numbers >= cells.length && (numbers > 1 || NUMBER.test(cells[0] ?? ""));
}

function isHeader(line: string, row: string): boolean {
  const [names, cells] = [line, row].map(wordsOf);
  const fits =
    widthOf(line) === widthOf(row) ? 2 * names.length > cells.length : names.length >= cells.length;
  return fits && !names.some((name) => NUMBER.test(name) || isMissingText(name));
}

function holdsOnlyNames(line: string): boolean {
  const names = wordsOf(line);
  const isDelimited = names.length === 1 || delimiterOf(line) !== undefined;
  return isDelimited && new Set(names).size === names.length && !/[:=]/.test(line);
}

/** Consecutive rows, from `start` up to `end`. */
interface Run {
  readonly start: number;
  end: number;
}

function runsIn(lines: readonly string[]): Run[] {
  const runs: Run[] = [];
  let isQuoted = false;
  for (const [at, line] of lines.entries()) {
    const last = runs.at(-1);
    if (isQuoted || isRow(line)) {
      if (last?.end === at) last.end++;
      else if (!isQuoted) runs.push({ start: at, end: at + 1 });
    }
    if (countOf(line, '"') % 2 && (isQuoted || /(?:^|[,;\t|])"/.test(line))) isQuoted = !isQuoted;
  }
  return runs;
}

interface Found extends Run {
  readonly name: string | null;
  readonly width: number;
  /** Its own, or that of the table above it. */
  readonly header: string | undefined;
  readonly inherits: boolean;
}

/** Whether these lines, below a table, set off what follows from it. A row of faulty cells does not. */
function separates(between: readonly string[], { width, header = "" }: Found): boolean {
  const names = new Set(wordsOf(header));
  return between.some((line, at) => {
    const words = wordsOf(line);
    if (COMMENT.test(line) || words.every(isMissingText)) return false;
    const isPadded = words.length === 1 && width > 2;
    const followsGap = at > 0 && wordsOf(between[at - 1]).length === 0;
    return widthOf(line) !== width || isPadded || followsGap || words.some((word) => names.has(word));
  });
}

/** The table that a run begins, if it begins one. `between` are the lines since the rows before it. */
function tableAt(
  lines: readonly string[],
  run: Run,
  between: readonly string[],
  previous?: Found,
): Found | undefined {
  const rows = lines.slice(run.start, Math.min(run.end, run.start + FEWEST_ROWS.alone));
  const width = widthOf(rows[0]);
  if (rows.some((row) => widthOf(row) !== width)) return undefined;
  if (previous?.width === width && !separates(between, previous)) return undefined;
  const above = between.filter((line) => wordsOf(line).length > 0);
  const own = above
    .slice(-2)
    .filter((line) => COMMENT.test(line) || delimiterOf(line) === delimiterOf(rows[0]))
    .find((line) => isHeader(line, rows[0]) && (width === 1 || wordsOf(line).length > 1));
  const inherits = own === undefined && previous?.width === width && previous.header !== undefined;
  const startsWithNumbers = rows.every((row) => NUMBER.test(wordsOf(row)[0]));
  const standsAlone = width > 1 && rows.length >= FEWEST_ROWS.alone && startsWithNumbers;
  // At the top of a file, settings such as `Range 1 5` and lone counts are common, and are no table.
  const mayBeSettings = width === 1 || !startsWithNumbers;
  const isClear = mayBeSettings
    ? rows.length >= FEWEST_ROWS.alone && own !== undefined && holdsOnlyNames(own)
    : rows.length >= FEWEST_ROWS.underNames;
  if (!standsAlone && !((own || inherits) && (previous || isClear))) return undefined;
  const title = above.findLast(
    (line) => line !== own && (wordsOf(line).length === 1 || !/[,;|\t]/.test(line)),
  );
  const name = title?.slice(0, 100).replace(/^[\s#!%[<"]+|[\s\]>:",;|]+$/g, "") || null;
  return { ...run, name, width, header: inherits ? previous?.header : own, inherits };
}

/** Every line belongs to one of them, so that no row can be lost between two. */
export function sectionsIn(lines: readonly string[]): Section[] {
  const tables: Found[] = [];
  let end = 0;
  for (const run of runsIn(lines)) {
    const previous = tables.at(-1);
    const table = tableAt(lines, run, lines.slice(end, run.start), previous);
    if (table) tables.push(table);
    else if (previous?.width === widthOf(lines[run.start])) previous.end = run.end;
    end = run.end;
  }
  // Rows of gaps or of faulty cells may close a table.
  const starts = tables.map((table, k) => {
    const previous = tables[k - 1];
    let at = previous?.end ?? 0;
    const closes = (line: string): boolean =>
      line !== table.header && /^(?:[-+.\d]|NA)/i.test(line) && widthOf(line) === previous.width;
    while (previous && at < table.start && closes(lines[at])) at++;
    return at;
  });
  return tables.map(({ name, start, header = "", inherits }, k) =>
    inherits
      ? { name, lines: [header, ...lines.slice(start, starts[k + 1])], firstLine: start }
      : { name, lines: lines.slice(starts[k], starts[k + 1]), firstLine: starts[k] + 1 },
  );
}
