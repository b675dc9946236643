// Two-stage least squares: β̂ = (X̂ᴴX)⁻¹X̂ᴴy, where X̂ is the projection of X on the instruments.

import { ArgandError } from "@argand/linalg";
import {
  clone,
  type Dense,
  norm2,
  option,
  phrase,
  product,
  setIdentity,
  solveUpperInPlace,
  stage,
  subtractProduct,
  theOption,
  uninitialised,
  unstage,
  type View,
  withScratch,
} from "@argand/linalg/views";
import {
  type Design,
  formulaDesign,
  label,
  parseFormula,
  type RowOptions,
  readFormula,
  type Table,
} from "@argand/tables";
import { counted, formatNumber, quote } from "@argand/tables/print";
import type { Finding } from "../covariance/checks/check.ts";
import { columnNorms, independentColumns, thinQr } from "../estimate/basis.ts";
import { condense, keepCondensed } from "../estimate/condense.ts";
import { dropAliased, type Estimate, estimate, rSquaredOf } from "../estimate/estimate.ts";
import { countedRows, linearPredictor, pickColumns, type Rows } from "../estimate/rows.ts";
import { NEGLIGIBLE } from "../estimate/spread.ts";
import type { EstimateOptions } from "../estimate/types.ts";
import { checkWork } from "./limits.ts";

/** A first stage's F below this leaves a bias of a tenth of OLS's or more (Staiger and Stock 1997). */
const WEAK = 10;
/** A share of a column's norm that is only rounding error, after two projections. */
const ROUNDING = 1e-9;

function firstStage(formula: string, instruments: string): string {
  if (instruments.includes("~")) {
    throw new ArgandError(
      "option",
      phrase`${theOption("instruments")} is only the right side of a formula, as in "r1 + r2", not ${quote(instruments)}.`,
    );
  }
  return `${label(parseFormula(formula).response)} ~ ${instruments}`;
}

/** The model's design and the columns of its instruments, on the rows that are complete for both. */
export function instrumentedDesign(
  formula: string,
  instruments: string,
  table: Table,
  options: RowOptions,
): { design: Design; z: Dense } {
  const first = firstStage(formula, instruments);
  const { outline, values } = readFormula(first, table, { subset: options.subset });
  const own = values.map((column, k) => ({ label: outline.variables[k].label, column }));
  const design = formulaDesign(formula, table, {
    ...options,
    alsoNeeded: [...(options.alsoNeeded ?? []), ...own],
  });
  const { x: z } = formulaDesign(first, table, { subset: design.kept, intercept: design.schema.intercept });
  checkWork(z, { loss: "OLS" });
  return { design, z };
}

function sideBySide(left: Dense, right: Dense): Dense {
  const data = new Float64Array(left.data.length + right.data.length);
  data.set(left.data);
  data.set(right.data, left.data.length);
  return { rows: left.rows, columns: left.columns + right.columns, data };
}

/** The square roots of the diagonal of (RᴴR)⁻¹. */
function inverseNorms(r: View): number[] {
  const inverse = uninitialised(r.rows, r.rows);
  setIdentity(inverse);
  solveUpperInPlace(r, inverse);
  return columnNorms(inverse.transpose());
}

/** Shea's (1997) partial R² of each regressor that is not an instrument itself, as an F. Null if there is none. */
function checkStrength(x: View, q: View, r: View, count: number, names: readonly string[]): Finding | null {
  const rest = clone(x);
  subtractProduct(rest, q, product(q.adjoint(), x));
  const [plain, projected] = [thinQr(x).r, r].map(inverseNorms);
  const [weakest] = names
    .map((name, j) => ({ name, share: Math.min((plain[j] / projected[j]) ** 2, 1 - Number.EPSILON) }))
    .filter((_, j) => norm2(rest.column(j)) > ROUNDING * norm2(x.column(j)))
    .sort((a, b) => a.share - b.share);
  if (!weakest) return null;
  const statistic =
    ((weakest.share / (1 - weakest.share)) * (count - q.columns)) / (q.columns - x.columns + 1);
  const warning = phrase`The instruments are weak for ${quote(weakest.name)} (F = ${formatNumber(statistic, 3)}, below ${WEAK}), so its estimate is biased and its interval may not hold. Give ${option("instruments")} that follow it more closely, or fewer that do not.`;
  return { name: "weak instruments", statistic, pValue: null, warning: statistic < WEAK ? warning : null };
}

function refuse(fault: string): never {
  throw new ArgandError(
    "model",
    phrase`${fault}. List in ${option("instruments")} every regressor that is free of noise, and a reference for each that is not.`,
  );
}

/** X̂ for every row, the coefficients, and how strong the instruments are. `rows` is of independent columns. */
function solveStages(rows: Rows, allZ: Dense, names: readonly string[]) {
  const all = condense(countedRows({ ...rows, x: sideBySide(allZ, rows.x) }));
  const used = independentColumns(keepCondensed(all, [...Array(allZ.columns).keys()]));
  const [n, m, p] = [all.count, used.length, names.length];
  if (m < p)
    refuse(
      `Too few instruments: the model has ${counted(p, "coefficient")}, but they have only ${counted(m, "independent column")}, counting any intercept`,
    );
  if (m >= n)
    throw new ArgandError(
      "model",
      `Too few rows: ${counted(m, "instrument")} would fit ${counted(n, "row")} exactly.`,
    );
  return withScratch(() => {
    const z = thinQr(stage(pickColumns(all.factor, used)));
    const [x, y] = stage(all.factor)
      .columnRange(allZ.columns, allZ.columns + p + 1)
      .splitColumns(p);
    const loadings = product(z.q.adjoint(), x);
    const { q, r } = thinQr(loadings);
    const lost = columnNorms(x).findIndex((size, j) => !(Math.abs(r.re(j, j)) > NEGLIGIBLE * size));
    if (lost >= 0) refuse(`The instruments say nothing of ${quote(names[lost])} beyond the terms before it`);
    const beta = product(q.adjoint(), product(z.q.adjoint(), y));
    solveUpperInPlace(r, beta);
    solveUpperInPlace(z.r, loadings);
    const columns = pickColumns(allZ, used);
    const data = new Float64Array(rows.x.data.length);
    for (let j = 0; j < p; j++)
      data.set(linearPredictor(columns, unstage(loadings.column(j))), 2 * rows.x.rows * j);
    return {
      projected: { ...rows.x, data },
      beta: unstage(beta),
      strength: checkStrength(x, z.q, r, n, names),
    };
  });
}

export interface Instrumented {
  readonly estimate: Estimate;
  /** X̂, in the rows of weight 0 too. */
  readonly projected: Dense;
  readonly checks: readonly Finding[];
}

const OWN_INSTRUMENTS = /* @__PURE__ */ phrase`Every regressor is among the ${option("instruments")}, so the fit is that of OLS. Leave out those that have noise.`;

/**
 * Since X̂ᴴe = 0 for e = y − Xβ̂, least squares of X̂β̂ + e on X̂ gives β̂ and e again. That fit also has the right
 * covariance, influences and leverages, so it stands for this one.
 */
export function fitInstrumented(design: Design, z: Dense, options: EstimateOptions): Instrumented {
  const { columns, condensed, warnings } = dropAliased(countedRows(design), design.schema.columns, options);
  const names = columns.map((j) => design.schema.columns[j]);
  const rows = { x: pickColumns(design.x, columns), y: design.y, weights: design.weights };
  const { projected, beta, strength } = solveStages(rows, z, names);
  const [own, fitted] = [projected, rows.x].map((x) => linearPredictor(x, beta));
  const y = own.map((part, at) => part + (rows.y[at] - fitted[at]));
  const result = estimate(countedRows({ ...rows, x: projected, y }), names, { loss: "OLS", fast: true });
  return {
    estimate: {
      ...result,
      columns,
      rSquared: withScratch(() => rSquaredOf(condensed, result.scatter)),
      warnings: [...warnings, ...(strength ? [] : [OWN_INSTRUMENTS])],
    },
    projected,
    checks: strength ? [strength] : [],
  };
}
