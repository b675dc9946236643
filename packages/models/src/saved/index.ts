import { ArgandError } from "@argand/linalg";
import { quote } from "@argand/tables/print";
import type { OneOrSeveral, PathFit, SavedClasso, SavedCvClasso } from "../classo/index.ts";
import type { Fit, SavedModel } from "../kinds.ts";
import { toFile, toModel } from "./loaded.ts";
import { readFile, writeFile } from "./text.ts";

/** JSON text that holds what prediction needs, and not the training rows. It runs a bootstrap that is still due. */
export const saveModel = (
  fit: Fit | PathFit<OneOrSeveral> | SavedModel | SavedClasso<OneOrSeveral> | SavedCvClasso<OneOrSeveral>,
): string => writeFile(toFile(fit as Fit | SavedModel));

/** The model in text from `saveModel` or `--save`. With `kind`, a model of any other kind is refused. */
export function loadModel<Kind extends SavedModel["kind"] = SavedModel["kind"]>(
  text: string,
  kind?: Kind,
): Extract<SavedModel, { kind: Kind }> {
  if (typeof text !== "string")
    throw new ArgandError("option", `loadModel takes the text of a saved model, not ${quote(text)}.`);
  const model = toModel(readFile(text));
  if (kind === undefined || model.kind === kind) return model as Extract<SavedModel, { kind: Kind }>;
  throw new ArgandError("data", `The saved model is of the kind ${quote(model.kind)}, not ${quote(kind)}.`);
}
