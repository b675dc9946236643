// Any fit as a file.
import { ArgandError } from "@argand/linalg";
import { quote } from "@argand/tables/print";
import { chosenModelOf } from "../classo/chosen.ts";
import type { CvClassoFit } from "../classo/cv-fit.ts";
import { type ClassoFit, modelOf as pathModelOf } from "../classo/fit.ts";
import type { IcClassoFit } from "../classo/ic-fit.ts";
import type { PathModel } from "../classo/model.ts";
import { writePath } from "../classo/saved.ts";
import { modelOf } from "../clm/fit.ts";
import { writeClm } from "../clm/saved.ts";
import type { Model } from "../fit/predict.ts";
import { writeDesign } from "../fit/saved-design.ts";
import type { ClmFit } from "../fit/types.ts";
import type { ModelFile } from "./format.ts";
import { plainInput } from "./input.ts";

/** Whatever `saveModel` can save. */
export type Fit = ClmFit | ClassoFit | CvClassoFit | IcClassoFit;

const common = ({ schema, nextTrend }: Model | PathModel, { nobs, warnings }: Fit) => ({
  formula: schema.formula,
  nobs,
  warnings: [...warnings],
  input: plainInput(),
  design: writeDesign(schema, nextTrend),
});

export function toFile(fit: Fit): ModelFile {
  const path = pathModelOf(fit);
  if (path) return { kind: "classo", ...common(path, fit), path: writePath(path) };
  const chosen = chosenModelOf(fit);
  if (chosen && "path" in fit) {
    const [head, points] = [common(chosen.path, fit), writePath(chosen.path)];
    const { lambdaMin } = fit;
    return "cvm" in fit
      ? { kind: "cvClasso", ...head, lambdaMin, lambda1se: fit.lambda1se, chosen: "1se", path: points }
      : { kind: "icClasso", ...head, criterion: fit.criterion, lambdaMin, path: points };
  }
  // This may run the bootstrap, which may add a warning.
  const model = modelOf(fit);
  if (model && "loss" in fit)
    return { kind: "clm", ...common(model, fit), loss: fit.loss, ...writeClm(model) };
  throw new ArgandError(
    "option",
    `saveModel takes the result of clm, classo, cvClasso, icClasso or loadModel, not ${quote(fit)}.`,
  );
}
