// A name over `re,im`, as a spreadsheet's merged cells and pandas' two levels of columns give.

import type { Dialect, Top } from "../heading.ts";
import { isBlank, type SampleRow, sampleRow } from "../sample.ts";

/** The two lines as one, of `NAME_re,NAME_im`. */
export function namesOverParts({ above }: Top): SampleRow | undefined {
  const [names, parts] = above.slice(-2);
  if (!parts || names.line + 1 !== parts.line || names.cells.length !== parts.cells.length) return undefined;
  const isPart = (cell = ""): boolean => /^\s*(?:re|real|im|imag|imaginary)\s*$/i.test(cell);
  if (parts.cells.filter(isPart).length < 2 || !parts.cells.every((cell) => isPart(cell) || isBlank(cell)))
    return undefined;
  const cells = names.cells.map((name, at) =>
    isPart(parts.cells[at])
      ? `${name.trim() || (names.cells[at - 1] ?? "").trim()}_${parts.cells[at].trim()}`
      : name,
  );
  const stems = cells.filter((_, at) => isPart(parts.cells[at])).map((cell) => cell.replace(/_[a-z]+$/i, ""));
  // With only one pair, the upper line may as well be a title.
  const paired = stems.every((stem, at) => stem !== "" && stem === stems[at ^ 1]);
  return paired && cells.length > 2 ? sampleRow(parts.line, cells) : undefined;
}

export const twoLevels: Dialect = { header: namesOverParts };
