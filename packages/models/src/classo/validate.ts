// The steps of any cross-validation: its options, the folds' scores, and the curve that they make.
import { type Phrase, phrase, stage } from "@argand/linalg/views";
import { isTextOrList } from "@argand/tables";
import { checkOptions, randomSeed, such, trueOrFalse, wholeNumber } from "@argand/tables/options";
import { counted } from "@argand/tables/print";
import { indexOfLeast, nothingToChoose } from "./chosen.ts";
import { type CvClassoFit, createCvFit } from "./cv-fit.ts";
import { crossProducts } from "./downdate.ts";
import type { AnyPath } from "./fit.ts";
import { withFoldWorkers } from "./fold-workers.ts";
import type { FoldOptions, Folds } from "./folds.ts";
import { type FoldScore, type Losses, pool } from "./held-out.ts";
import type { OneOrSeveral } from "./model.ts";
import { type ClassoOptions, type ClassoProgress, classoOptionsShape, MORE_SWEEPS } from "./options.ts";
import { fitPath, type Problem } from "./problem.ts";
import { gramForm, isTall } from "./quadratic.ts";
import { gapWarnings } from "./warnings.ts";

/** `done` and `total` count the values of λ over all paths. */
export interface CvClassoProgress extends ClassoProgress {
  /** The fold that is held out, from 1; 0 for the fit to all rows, which comes first. */
  readonly fold: number;
}

/** The options of `cvClasso`: those of `classo`, and the folds. */
export interface CvClassoOptions extends Omit<ClassoOptions, "onProgress">, FoldOptions {
  /** Called after each λ of each path. Return false to stop and use the folds that are done; none is an error. */
  readonly onProgress?: ((progress: CvClassoProgress) => unknown) | undefined;
}

const optionsSchema = () => ({
  ...classoOptionsShape(),
  nfolds: wholeNumber({ least: 2 }),
  foldid: such<FoldOptions["foldid"]>(isTextOrList, "a column's name or an array"),
  contiguous: trueOrFalse(),
  seed: randomSeed(),
});

export const checkCvOptions = (given: unknown): CvClassoOptions =>
  checkOptions(optionsSchema(), given, "cvClasso");

/** The path of all rows, and the score of each fold that was done. */
export function scoreFolds(
  problem: Problem,
  { count: nfolds, ofRow: folds }: Folds,
  onProgress: CvClassoOptions["onProgress"],
): { path: AnyPath; scores: FoldScore[] } {
  const { design, scaling, settings } = problem;
  let stopped = false;
  const reporter = (fold: number) => (progress: ClassoProgress) => {
    const [done, total] = [fold * settings.nlambda + progress.done, (nfolds + 1) * settings.nlambda];
    stopped = onProgress?.({ ...progress, done, total, fold }) === false;
    return !stopped;
  };
  const products = isTall(design) ? crossProducts(design, scaling) : null;
  const path = fitPath(
    problem,
    reporter(0),
    products ? () => gramForm(stage(products.gram), design.x.columns) : undefined,
  );

  const job = { sample: design, scaling, settings: { ...settings, lambda: path.lambda }, folds, products };
  const scores: FoldScore[] = [];
  withFoldWorkers(job, stopped ? 0 : nfolds, (score) => {
    for (let fold = 1; fold <= nfolds && !stopped; fold++) {
      const losses = score(fold, reporter(fold));
      if (!stopped || losses.means.length === path.lambda.length) scores.push(losses);
    }
  });
  if (scores.length === 0) throw nothingToChoose(stopped);
  return { path, scores };
}

function shortfalls(scores: readonly Losses[], nfolds: number, nlambda: number): Phrase[] {
  const warnings = scores.flatMap(({ means }, k) =>
    means.length < nlambda
      ? [
          phrase`Without fold ${k + 1} the path did not converge after ${counted(means.length, "value")} of λ, so the curve ends no later. ${MORE_SWEEPS}`,
        ]
      : [],
  );
  if (scores.length < nfolds)
    warnings.push(`Cross-validation used ${scores.length} of ${nfolds} folds: onProgress stopped it.`);
  return warnings;
}

interface Folding extends Pick<CvClassoFit, "nfolds" | "foldid"> {
  /** How many losses the scores hold. */
  readonly observations: number;
  /** Further warnings, given the best λ. */
  readonly check?: (lambda: number) => Phrase[];
}

export function curveOf(
  { design, scaling, settings }: Problem,
  path: AnyPath,
  scores: readonly FoldScore[],
  { nfolds, foldid, observations, check }: Folding,
): CvClassoFit<OneOrSeveral> {
  // Pooled in the order of the folds, so that the bits do not depend on which was done first.
  const { weight, means, squares } = (scores as readonly Losses[]).reduce(pool);
  if (means.length === 0) throw nothingToChoose();
  const gap = Array.from(means, (_, k) => scores.reduce((worst, score) => Math.max(worst, score.gap[k]), 0));
  return createCvFit(path, {
    means: [...means],
    errors: [...squares].map((sum) => Math.sqrt(sum / weight / Math.max(1, observations - 1))),
    unit: scaling.scales[design.x.columns] || 1,
    nfolds,
    foldid,
    warnings: [
      ...gapWarnings("The folds' paths stop", { lambda: path.lambda, gap }, settings),
      ...shortfalls(scores, nfolds, path.lambda.length),
      ...(check?.(path.lambda[indexOfLeast(means)]) ?? []),
    ],
  });
}
