// Finds numbers that probably stand for "missing": a column's least or greatest value, far from all its others.
import type { Extreme, Profiler } from "./profile.ts";

export interface LikelyCode {
  /** As `--na` takes it. */
  readonly value: string;
  readonly columns: readonly { readonly name: string; readonly count: number }[];
  /** Whether it lies within the range of another column too, where it may be a true value. */
  readonly elsewhere: boolean;
}

/** Runs of nines, the ends of integer types, and the fill values of well logs, SCPI instruments and netCDF. */
const CUSTOMARY =
  /^-?(?:9{2,}(?:\.9+)?|999\.25|3276[78]|65535|214748364[78]|1e\+(?:20|3\d)|9\.91?e\+37|9\.96920?\d*e\+36)$/;

const spell = ({ re, im }: Extreme): string => (im === 0 ? String(re) : `${re}${im < 0 ? "" : "+"}${im}i`);

/** A customary code need only stand apart. Any other must recur, and lie ten times further off. */
function standsApart(column: Profiler, { re, im, next, count }: Extreme, customary: boolean): boolean {
  if (re === 0 || Number.isNaN(im) || count === 0) return false;
  const gap = Math.abs(re - next);
  const range = Math.max(column.high.next - column.low.next, Math.abs(re) / 20);
  return customary ? gap > range : count >= 3 && column.hasManyValues && gap > 10 * range;
}

export function findCodes(columns: readonly Profiler[]): LikelyCode[] {
  const numeric = columns.filter(({ profile }) => profile.mean !== null);
  const ends = numeric.flatMap((column) =>
    (column.low.re === column.high.re ? [column.high] : [column.low, column.high]).map((end) => ({
      column,
      end,
    })),
  );
  const codes = new Set(
    ends
      .filter(({ column, end }) => standsApart(column, end, CUSTOMARY.test(String(end.re))))
      .map(({ end }) => spell(end)),
  );
  // What is a code in one column is customary in the others.
  return [...codes].slice(0, 20).map((value) => {
    const found = ends.filter(({ column, end }) => spell(end) === value && standsApart(column, end, true));
    const coded = new Set(found.map(({ column }) => column));
    const { re } = found[0].end;
    return {
      value,
      columns: found.map(({ column, end }) => ({ name: column.name, count: end.count })),
      elsewhere: numeric.some((column) => !coded.has(column) && column.low.re <= re && re <= column.high.re),
    };
  });
}
