// What a check of a fit's assumptions gives.

import type { Phrase } from "@argand/linalg/views";

/** One assumption behind the intervals, and whether the data bears it out. */
export interface Check {
  readonly name: string;
  readonly statistic: number;
  /** Null where the check is a rule of thumb, not a test. */
  readonly pValue: number | null;
  /** False if the fault is both significant and large enough to matter. The fit then has a warning. */
  readonly passed: boolean;
}

/** A check, with the warning of one that failed. It is plain data. */
export interface Finding extends Omit<Check, "passed"> {
  readonly warning: Phrase | null;
}

/** The level of each test. It keeps the warnings of all of them together to a few in a hundred on ideal data. */
export const LEVEL = 0.01;

export const toCheck = ({ name, statistic, pValue, warning }: Finding): Check => ({
  name,
  statistic,
  pValue,
  passed: warning === null,
});
