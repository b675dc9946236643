// Any fit as a file.
import { ArgandError } from "@argand/linalg/errors";
import { chosenModelOf, resolveLambda } from "../classo/chosen.ts";
import { IcClassoFit } from "../classo/criteria.ts";
import { CvClassoFit } from "../classo/cv-fit.ts";
import { ClassoFit, modelOf as pathModelOf } from "../classo/fit.ts";
import { type PathModel, requirePoints } from "../classo/model.ts";
import { modelOf } from "../clm/fit.ts";
import type { Model } from "../clm/predict.ts";
import type { ClmFit } from "../clm/types.ts";
import { quote } from "../print/text.ts";
import { writeClm } from "./clm.ts";
import { writeDesign } from "./design.ts";
import type { ModelFile } from "./format.ts";
import { plainInput } from "./input.ts";
import { writePath } from "./path.ts";

export type Fit = ClmFit | ClassoFit | CvClassoFit | IcClassoFit;

const common = ({ schema, nextTrend = 1 }: Model | PathModel, nobs: number, { warnings }: Fit) => ({
  formula: schema.formula,
  nobs,
  warnings: [...warnings],
  input: plainInput(),
  design: writeDesign(schema, nextTrend),
});

function required<Value>(model: Value | undefined, fit: unknown): Value {
  if (model !== undefined) return model;
  throw new ArgandError(
    "option",
    `saveModel takes the result of clm, classo, cvClasso, icClasso or loadModel, not ${quote(fit)}.`,
  );
}

export function toFile(fit: Fit): ModelFile {
  if (fit instanceof ClassoFit) {
    const model = required(pathModelOf(fit), fit);
    requirePoints(model);
    return { kind: "classo", ...common(model, fit.nobs, fit), path: writePath(model) };
  }
  if (fit instanceof CvClassoFit || fit instanceof IcClassoFit) {
    const model = required(chosenModelOf(fit), fit);
    requirePoints(model.path);
    const lambdaMin = resolveLambda(model, "min");
    const [head, path] = [common(model.path, fit.path.nobs, fit), writePath(model.path)];
    return fit instanceof CvClassoFit
      ? { kind: "cvClasso", ...head, lambdaMin, lambda1se: fit.lambda1se, chosen: "1se", path }
      : { kind: "icClasso", ...head, criterion: fit.criterion, lambdaMin, path };
  }
  // This may run the bootstrap, which may add a warning.
  const model = required(modelOf(fit), fit);
  return { kind: "clm", ...common(model, fit.nobs, fit), loss: fit.loss, ...writeClm(model) };
}
