import { Errands, threadCount } from "@argand/linalg/views";
import { SOURCE } from "./fold.worker.gen.ts";
import { type FoldJob, type FoldScore, scoreFold } from "./held-out.ts";
import type { ClassoProgress } from "./options.ts";

export interface FoldReport {
  readonly losses: FoldScore;
  readonly steps: readonly ClassoProgress[];
}

type Score = (fold: number, onProgress: (step: ClassoProgress) => boolean) => FoldScore;

/** Roughly the multiplications in a quarter of a second of folds, which repays a worker's cold start. */
const STARTS_WORKERS = 2e8;
/** Each worker holds a copy of the design matrix. */
const MOST_COPIED_BYTES = 2 ** 29;

function workersFor({ sample: { x }, settings }: FoldJob, nfolds: number): number {
  if (nfolds * settings.nlambda * x.columns * Math.min(x.rows, x.columns) < STARTS_WORKERS) return 0;
  return Math.min(threadCount() - 1, nfolds - 1, Math.floor(MOST_COPIED_BYTES / x.data.byteLength));
}

/** Tells a worker's progress as if the fold were fitted now, and so cuts it short where `onProgress` stops. */
function replay({ losses, steps }: FoldReport, onProgress: Parameters<Score>[1]): FoldScore {
  const reached = steps.findIndex((step) => !onProgress(step)) + 1 || steps.length;
  return {
    ...losses,
    means: losses.means.subarray(0, reached),
    squares: losses.squares.subarray(0, reached),
    gap: losses.gap.slice(0, reached),
  };
}

/** Runs `use` with a function that scores the folds in order. Meanwhile workers, if it pays, score the last ones. */
export function withFoldWorkers(job: FoldJob, nfolds: number, use: (score: Score) => void): void {
  const errands = new Errands<FoldReport>(SOURCE, job, nfolds, workersFor(job, nfolds));
  try {
    use((fold, onProgress) => {
      const report = errands.resultOf(fold);
      return report ? replay(report, onProgress) : scoreFold(job, fold, onProgress);
    });
  } finally {
    errands.stop();
  }
}
