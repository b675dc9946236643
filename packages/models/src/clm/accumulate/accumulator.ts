import { ArgandError } from "@argand/linalg";
import { type Data, parseFormula, toTable } from "@argand/tables";
import { anyText, checkOptions } from "@argand/tables/options";
import { quote } from "@argand/tables/print";
import { checkAccumulatedOptions } from "../options.ts";
import type { ClmFit, ClmOptions } from "../types.ts";
import { loadTotals, type SavedAccumulator, saveTotals } from "./json.ts";
import { addBatch, type Sequence, startSequence } from "./sequence.ts";
import { fitTotals, mergeTotals, noTotals } from "./totals.ts";

/** Which rows a `ClmAccumulator` takes, and their weights. */
export interface AccumulatorOptions {
  /** The name of the column of weights, or an expression. */
  readonly weights?: string | undefined;
  /** A condition that the rows to be used must meet. */
  readonly subset?: string | undefined;
}

/** The options of an accumulator's `fit`: those of `clm` that need no rows. */
export interface AccumulatorFitOptions
  extends Pick<ClmOptions, "parameters" | "fast" | "start" | "maxEvaluations" | "tolerance"> {
  /** Defaults to "likelihood". */
  readonly loss?: "likelihood" | "OLS" | "MSE" | "CLS" | undefined;
}

const UNCHECKED =
  "No checks of the residuals were made, because a saved accumulator holds no rows. Fit before saving it, or use argand accumulate.";

/**
 * All that `clm` needs of any number of rows, for the likelihood, OLS, MSE and CLS, in memory that does not grow
 * with them. A call that fails changes nothing.
 *
 * @example new ClmAccumulator("y ~ x").add(monday).add(tuesday).fit()
 */
export class ClmAccumulator {
  #sequence: Sequence;

  constructor(formula: string, options?: AccumulatorOptions) {
    if (typeof formula !== "string")
      throw new ArgandError(
        "option",
        `ClmAccumulator takes a formula such as "y ~ x", not ${quote(formula)}.`,
      );
    parseFormula(formula);
    const shape = { weights: anyText(), subset: anyText() };
    this.#sequence = startSequence(noTotals(formula, checkOptions(shape, options, "ClmAccumulator")));
    // `structuredClone` copies only these, so a clone is the saved form.
    for (const key of Object.keys(this.toJSON()))
      Object.defineProperty(this, key, { enumerable: true, get: () => Reflect.get(this.toJSON(), key) });
  }

  /** Restores what `toJSON`, `JSON.stringify` or `structuredClone` made of an accumulator. */
  static fromJSON(json: unknown): ClmAccumulator {
    const totals = loadTotals(json);
    const accumulator = new ClmAccumulator(totals.formula);
    accumulator.#sequence = startSequence(totals);
    return accumulator;
  }

  /** The number of rows that a fit would count. */
  get nobs(): number {
    return this.#sequence.totals.kept?.condensed.count ?? 0;
  }

  /** Adds rows. For `trend`, `lag` and `lead`, they follow those added before. */
  add(data: Data): this {
    const table = toTable(data);
    if (table.rows > 0) this.#sequence = addBatch(this.#sequence, table);
    return this;
  }

  /** Adds the rows of another accumulator with the same formula and options, which stays as it is. */
  merge(other: ClmAccumulator): this {
    if (!(other instanceof ClmAccumulator)) {
      throw new ArgandError(
        "option",
        `merge takes a ClmAccumulator, not ${quote(other)}. Restore a saved one with ClmAccumulator.fromJSON.`,
      );
    }
    this.#sequence = startSequence(mergeTotals(this.#sequence.totals, other.#sequence.totals));
    return this;
  }

  /** The fit that `clm` gives on all the rows, less the values for each row, such as residuals. */
  fit(options?: AccumulatorFitOptions): ClmFit {
    const { totals } = this.#sequence;
    return fitTotals(totals, checkAccumulatedOptions(options), totals.pieces.length > 0 ? [] : [UNCHECKED]);
  }

  toJSON(): SavedAccumulator {
    return saveTotals(this.#sequence.totals);
  }
}
