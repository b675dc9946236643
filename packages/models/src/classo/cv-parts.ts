// Cross-validation whose folds are groups of summaries.
import { ArgandError } from "@argand/linalg";
import { mergeTotals, type Totals } from "../clm/accumulate/totals.ts";
import { type Condensed, merge } from "../estimate/condense.ts";
import type { CvClassoFit } from "./cv-fit.ts";
import { assignFolds, type Folds, foldsByRow } from "./folds.ts";
import type { Problem } from "./problem.ts";
import { inColumnsOf, isAccumulator, layOut, type Summary, summaryProblem, totalsOf } from "./summarised.ts";
import { type CvClassoOptions, curveOf, scoreFolds } from "./validate.ts";

/** The folds of a problem that was made from `count` groups. */
export function groupFolds({ design: { kept } }: Problem, count: number): Folds {
  return { count, ofRow: kept.map((row) => 1 + Math.floor((row * count) / kept.length)) };
}

/** `parts` add up to `whole`, and take the place of rows in the options of the folds. */
export function cvParts(whole: Summary, parts: readonly Totals[], options: CvClassoOptions): CvClassoFit {
  const { schema } = layOut(whole, options);
  const kept = Int32Array.from(parts.keys()).filter((k) => parts[k].kept?.condensed.count);
  const units = { kept, sourceRows: parts.length };
  const folds = assignFolds({ design: units, table: null }, options, "part");
  const groups: Condensed[] = [];
  for (const [k, fold] of folds.ofRow.entries()) {
    const own = inColumnsOf(schema, parts[kept[k]].kept as NonNullable<Totals["kept"]>);
    groups[fold - 1] = groups[fold - 1] ? merge(groups[fold - 1], own) : own;
  }
  const problem = summaryProblem(whole, options, groups);
  const { path, scores } = scoreFolds(problem, groupFolds(problem, folds.count), options.onProgress);
  // A summary does not tell how the loss varies from row to row, so each fold counts as one observation.
  const byFold = scores.map((score) => ({ ...score, squares: score.squares.map(() => 0) }));
  const foldid = foldsByRow(units, folds);
  return curveOf(problem, path, byFold, {
    nfolds: folds.count,
    foldid,
    observations: scores.length,
  }) as CvClassoFit;
}

/** Each accumulator is a recording of its own, in which lags have started afresh. */
export function cvAccumulators(list: unknown, options: CvClassoOptions): CvClassoFit {
  if (!Array.isArray(list) || list.length < 2 || !list.every(isAccumulator)) {
    throw new ArgandError(
      "option",
      "cvClasso holds out whole accumulators, so it needs an array of two or more, and of nothing else.",
    );
  }
  const parts = list.map(totalsOf);
  const totals = parts.map((part) => ({ ...part, maxLag: 0, maxLead: 0 })).reduce(mergeTotals);
  return cvParts({ totals }, parts, options);
}
