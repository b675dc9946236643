// Cross-validation over single rows that cannot be held. One more reading sums each fold; another scores each row.
import { ArgandError } from "@argand/linalg";
import { identityOrder } from "@argand/linalg/views";
import { formatCount } from "@argand/tables/print";
import { columnKeys } from "../clm/accumulate/indicators.ts";
import { joinPieces, type Piece } from "../clm/accumulate/pieces.ts";
import { type Replay, replay } from "../clm/accumulate/replay.ts";
import { type Condensed, condense } from "../estimate/condense.ts";
import { pickRows, type Rows } from "../estimate/rows.ts";
import type { CvClassoFit } from "./cv-fit.ts";
import { groupFolds } from "./cv-parts.ts";
import { evenFolds } from "./folds.ts";
import { fitWithout, heldOutLosses, type Losses, pool } from "./held-out.ts";
import { NEIGHBOUR_ROWS, neighbourWarnings } from "./neighbours.ts";
import { fitPath } from "./problem.ts";
import { layOut, type Summary, summaryProblem } from "./summarised.ts";
import { type CvClassoOptions, curveOf } from "./validate.ts";

/** Each row's fold takes 4 bytes. */
const MOST_ROWS = 500_000_000;

/** What `cvClasso` gives on the rows, but for `foldid`. `reread` must feed a replay all of them, and not finish it. */
export async function cvByPasses(
  summary: Summary,
  definitions: readonly string[],
  options: CvClassoOptions,
  reread: (pass: Replay<void>) => Promise<void>,
): Promise<CvClassoFit> {
  const { totals } = summary;
  const { schema } = layOut(summary, options);
  const [keys, nobs] = [columnKeys(schema), totals.kept?.condensed.count ?? 0];
  if (nobs > MOST_ROWS) {
    throw new ArgandError(
      "limit",
      `Folds of single rows are limited to ${formatCount(MOST_ROWS)} rows. Accumulate the rows in parts, and hold out those.`,
    );
  }
  const folds = evenFolds(nobs, options);
  const nfolds = folds.reduce((a, b) => Math.max(a, b));
  const head: Piece[] = [];
  /** Visits each fold's share of each piece, with the fold counted from 0. */
  async function forEachShare(visit: (rows: Rows, k: number) => void): Promise<void> {
    head.length = 0;
    const pass = replay(totals, definitions, "readings that cross-validation takes", (piece, start) => {
      if (start < NEIGHBOUR_ROWS) head.push(piece);
      const [rows, all] = [joinPieces([piece], keys), identityOrder(piece.rows.x.rows)];
      for (let k = 0; k < nfolds; k++) {
        const picks = all.filter((i) => folds[start + i] === k + 1);
        if (picks.length > 0) visit(pickRows(rows, picks), k);
      }
    });
    await reread(pass);
    pass.finish();
  }

  const groups: Condensed[] = [];
  await forEachShare((rows, k) => {
    groups[k] = condense(rows, groups[k]);
  });
  const problem = summaryProblem(summary, options, groups);
  const { design, scaling, settings, totalWeight } = problem;
  const path = fitPath(problem, undefined);
  const job = {
    sample: design,
    scaling,
    settings: { ...settings, lambda: path.lambda },
    folds: groupFolds(problem, nfolds).ofRow,
    products: null,
  };
  const paths = groups.map((_, k) => fitWithout(job, k + 1));

  function weighed(rows: Rows) {
    const weights = rows.weights ?? new Float64Array(rows.x.rows).fill(1);
    const rootWeights = weights.map((weight) => Math.sqrt(weight / totalWeight));
    return { sample: { ...rows, schema }, scaling: { ...scaling, rootWeights } };
  }
  const losses: Losses[] = [];
  await forEachShare((rows, k) => {
    const more = heldOutLosses(paths[k], weighed(rows), identityOrder(rows.x.rows));
    losses[k] = losses[k] ? pool(losses[k], more) : more;
  });
  const scores = losses.map((own, k) => ({ ...own, gap: paths[k].gap }));
  const first = weighed(joinPieces(head, keys));
  return curveOf(problem, path, scores, {
    nfolds,
    foldid: [],
    observations: nobs,
    check: (best) => (options.contiguous ? [] : neighbourWarnings(first.sample, first.scaling, path, best)),
  }) as CvClassoFit;
}
