// A fit as a file, and a file as a working model. That predicts through the same functions, so to the same bits.

import { ArgandError } from "@argand/linalg";
import { asMatrix, toTable } from "@argand/tables";
import { cloneable, printsAs, quote } from "@argand/tables/print";
import type { ModelFile } from "../fit/file.ts";
import { type FitState, stateOf, withState } from "../fit/fit.ts";
import type { LoadedModel, NewData } from "../fit/kind.ts";
import { checkHorizon } from "../fit/options.ts";
import { requireNoColumns } from "../fit/predict.ts";
import { writeDesign } from "../fit/saved-design.ts";
import { type Fit, KINDS, kindOf, type SavedModel } from "../kinds.ts";
import {
  checkDefinitions,
  columnsNeeded,
  labelsNeeded,
  missingCodesOf,
  plainInput,
  prepare,
} from "./input.ts";
import { formatModel } from "./print.ts";

/** The file of a fit, or the one that a model was loaded from. */
export function toFile(fit: Fit | SavedModel): ModelFile {
  const state = stateOf<FitState | { readonly file: ModelFile }>(fit);
  if (!state) {
    const makers = Object.keys(KINDS).join(", ");
    throw new ArgandError(
      "option",
      `saveModel takes the result of ${makers} or loadModel, not ${quote(fit)}.`,
    );
  }
  if ("file" in state) return state.file;
  // This may run the bootstrap, which may add a warning.
  const { schema, nextTrend } = state.model();
  return {
    kind: fit.kind,
    formula: schema.formula,
    nobs: fit.nobs,
    warnings: [...fit.warnings],
    input: plainInput(),
    design: writeDesign(schema, nextTrend),
    ...kindOf(fit).write(fit as Fit),
  };
}

export function newDataFor(file: ModelFile): NewData {
  const { definitions, joinedPrefixes } = file.input;
  const rows: NewData["rows"] = (data) =>
    (definitions.length === 0 && joinedPrefixes.length === 0) || asMatrix(data)
      ? data
      : prepare(file, toTable(data, labelsNeeded(file)));
  return {
    rows,
    ahead(data) {
      if (typeof data === "object") return rows(data);
      if (definitions.length === 0) return data;
      // Definitions need rows to be evaluated on.
      requireNoColumns(columnsNeeded(file));
      return prepare(file, toTable({ "": new Float64Array(checkHorizon(data)) }));
    },
  };
}

/** Refuses a file whose fields disagree. */
export function toModel(file: ModelFile): SavedModel {
  checkDefinitions(file.input);
  const model: LoadedModel = {
    ...{ kind: file.kind, formula: file.formula, nobs: file.nobs },
    warnings: [...file.warnings],
    columns: columnsNeeded(file),
    na: missingCodesOf(file),
    ...kindOf(file).load(file, newDataFor(file)),
  };
  return printsAs(withState(cloneable(model), { file }), () => formatModel(file)) as SavedModel;
}
