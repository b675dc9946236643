import { withScratch } from "@argand/linalg/core/arena";
import { uninitialised } from "@argand/linalg/core/view";
import { ArgandError } from "@argand/linalg/errors";
import type { ComplexMatrix, Design } from "../design/design.ts";
import { formulaDesign } from "../design/from-formula.ts";
import { matrixDesign } from "../design/from-matrix.ts";
import { counted, quoteList } from "../print/text.ts";
import { type ColumnInput, type Data, toTable } from "../table/from-data.ts";
import { ClassoFit } from "./fit.ts";
import { type ClassoOptions, type ClassoSettings, checkClassoOptions, resolveSettings } from "./options.ts";
import { type Path, tracePath } from "./path.ts";
import { gramForm, type Quadratic, residualForm } from "./quadratic.ts";
import { loadStandardised, measureColumns, type Scaling, standardisedGram } from "./standardise.ts";

/** The form with the shorter columns, which is also the smaller. */
function quadraticOf(design: Design, scaling: Scaling): Quadratic {
  const { rows, columns } = design.x;
  if (rows > columns) return gramForm(standardisedGram(design, scaling));
  const data = uninitialised(rows, columns + 1);
  loadStandardised(data, design, scaling);
  return residualForm(data);
}

function dataWarnings({ schema }: Design, { scales }: Scaling, { intercept }: ClassoSettings): string[] {
  const flat = intercept ? "constant" : "all zero";
  const idle = schema.columns.filter((_, j) => scales[j] === 0);
  const warnings: string[] = [];
  if (idle.length > 0) warnings.push(`Terms that are ${flat} keep a coefficient of 0: ${quoteList(idle)}.`);
  if (scales[schema.columns.length] === 0)
    warnings.push(`The response is ${flat}, so every coefficient is 0.`);
  return warnings;
}

function pathWarnings({ lambda, jerr }: Path, { nlambda, maxit }: ClassoSettings): string[] {
  if (lambda.length === nlambda) return [];
  const ends = `The path ends after ${lambda.length} of ${counted(nlambda, "value")} of λ`;
  if (jerr === 0) return [`${ends}: onProgress stopped it.`];
  return [`${ends}: the next did not converge in ${counted(maxit, "sweep")}. Raise maxit or thresh.`];
}

function fitDesign(design: Design, options: ClassoOptions): ClassoFit {
  const { schema, x, weights } = design;
  if (x.columns === 0)
    throw new ArgandError("model", "classo needs at least one term besides the intercept.");
  const nobs = weights?.reduce((count, weight) => count + Number(weight > 0), 0) ?? x.rows;
  const settings = resolveSettings(options, schema.columns, nobs);
  const scaling = measureColumns(design, settings.intercept);
  const path = withScratch(() =>
    tracePath(quadraticOf(design, scaling), scaling, settings, options.onProgress),
  );
  const { lambda, a0, beta, ...statistics } = path;
  const totalWeight = weights?.reduce((sum, weight) => sum + weight) ?? x.rows;
  return new ClassoFit(
    { schema, lambda, a0, beta },
    {
      ...statistics,
      options: settings,
      nulldev: totalWeight * scaling.scales[x.columns] ** 2,
      nobs,
      warnings: [
        ...design.warnings,
        ...dataWarnings(design, scaling, settings),
        ...pathWarnings(path, settings),
      ],
    },
  );
}

/** Fits the complex lasso, or elastic net, for a falling sequence of penalties λ. */
export function classo(formula: string, data: Data, options?: ClassoOptions): ClassoFit;
export function classo(x: ComplexMatrix, y: ColumnInput, options?: ClassoOptions): ClassoFit;
export function classo(model: string | ComplexMatrix, data: Data, given?: ClassoOptions): ClassoFit {
  const options = checkClassoOptions(given);
  const { subset, weights, naAction, intercept } = options;
  const layout = { subset, weights, naAction, intercept: intercept ? "implicit" : "none" } as const;
  const design =
    typeof model === "string"
      ? formulaDesign(model, toTable(data), layout)
      : matrixDesign(model, data as ColumnInput, layout);
  return fitDesign(design, options);
}
