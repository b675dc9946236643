/** Knows a line of units from a line of names. */
import type { SampleRow } from "./sample.ts";

const UNIT =
  "(?:[pnuµμmcdkMGT]?(?:[mgslLAVWKNJFHST]|Hz|Pa|[oO]hms?|Ω|bar|rad|mol|eV)|dB[a-zA-Z]{0,2}|°[CF]?|%|deg[A-Z]?|" +
  "sec|min|mn|hr?|dy|mo|yr|ft|nmi|kn|ppm|rpm|psi|UTC|degrees?_[A-Za-z]+|a\\.u\\.|" +
  "(?:[Vv]olt|[Aa]mp|[Aa]mpere|[Dd]egree|[Rr]adian|[Ss]econd|[Mm]eter|[Mm]etre|[Ww]att|[Cc]ount|[Tt]ick|[Kk]not|[Uu]nit)s?)(?:\\^?-?\\d|[²³])?";
const UNITS = /* @__PURE__ */ new RegExp(`^(?:(?:1|${UNIT})(?:[/*·. ]${UNIT})*|[([].*[)\\]]|:?[-=_]+:?)$`);

/** No unit is longer, and the pattern is slow on long text. */
const LONGEST_UNIT = 40;

/** Units such as `m/s` and `[V]`, or a rule of dashes. */
export function holdsUnits(row: SampleRow): boolean {
  const cells = row.cells.map((cell) => cell.replace(/^\s*#/, "").trim()).filter((cell) => cell !== "");
  return (
    row.numbers === 0 &&
    2 * cells.filter((cell) => cell.length < LONGEST_UNIT && UNITS.test(cell)).length > cells.length
  );
}
