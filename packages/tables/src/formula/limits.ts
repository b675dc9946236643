import { ArgandError } from "@argand/linalg";
import { formatCount } from "../print/text.ts";

/** The limits that docs/formulas.md states. */
const LIMITS = {
  characters: 1_000_000,
  nesting: 100,
  terms: 100_000,
  /** Variables handled while terms are expanded, repeats included. It bounds the time taken. */
  expansionSteps: 5_000_000,
  levels: 10_000,
  columns: 100_000,
  /** The length of all term and column names together. */
  nameCharacters: 20_000_000,
  /** Rows × columns of a design matrix: 2 GB. */
  entries: 125_000_000,
} as const;

/** Refuses a `count` past its limit. `complaint` words the refusal around the limit's figure. */
export function enforceLimit(
  limit: keyof typeof LIMITS,
  count: number,
  complaint: (most: string) => string,
): void {
  if (count > LIMITS[limit]) throw new ArgandError("limit", complaint(formatCount(LIMITS[limit])));
}
