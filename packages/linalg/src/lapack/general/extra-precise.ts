// The expert driver and refiner whose residuals are computed in double-double arithmetic.
import { copy, scaleRows } from "../../blas/entrywise.ts";
import type { View } from "../../core/view.ts";
import { operatedScaling } from "../../linear-system/equilibrate.ts";
import {
  judge,
  type Progress,
  type Refinement,
  reciprocalSkeelCondition,
  refineExtraPrecisely,
} from "../../linear-system/extra-precise.ts";
import type { System } from "../../linear-system/refine.ts";
import { sizesOf } from "../../linear-system/residual.ts";
import { general } from "../../linear-system/structured.ts";
import { denseLu } from "../../lu/factorization.ts";
import { type Call, double, single } from "../convention/call.ts";
import { operationOf } from "../convention/options.ts";
import { type Equed, givenScaling, stageScaling } from "../convention/scaling.ts";
import type { Stager } from "../convention/stager.ts";
import { type Condition, type Fact, planOf } from "../convention/systems.ts";
import type { Reals, Trans } from "../convention/types.ts";
import { type ExpertResult, prepare, singularity, systemOf } from "./bodies.ts";

type BoundArguments = [
  b: Reals,
  ldb: number,
  x: Reals,
  ldx: number,
  berr: Reals,
  n_err_bnds: number,
  err_bnds_norm: Reals,
  err_bnds_comp: Reals,
  nparams: number,
  params: Reals,
];

/** Whether to refine, the most residuals to compute, and whether to seek componentwise accuracy. */
const DEFAULT_PARAMS = [1, 10, 1];
/** Steps that halve each time cross the whole range of numbers in fewer than this. */
const MOST_STEPS = 2100;

interface Bounded {
  readonly b: View;
  readonly x: View;
  readonly backward: Float64Array;
  /** A row for each solution, and up to three columns: whether to trust the bound, the bound, and a condition. */
  readonly normwise: Float64Array;
  readonly componentwise: Float64Array;
  readonly settings: Refinement;
  readonly refines: boolean;
}

function stageParams(call: Call, nparams: number, params: Reals): number[] {
  call.require({ nparams }, Number.isInteger(nparams), "be an integer");
  const given = nparams > 0 ? call.inOut.reals({ params }, Math.min(nparams, 3)) : new Float64Array(0);
  const values = DEFAULT_PARAMS.map((standard, k) => (given[k] >= 0 ? given[k] : standard));
  given.set(values.slice(0, given.length));
  return values;
}

function stageBounded(
  call: Call,
  [forB, forX]: [Stager, Stager],
  n: number,
  nrhs: number,
  args: BoundArguments,
): Bounded {
  const [b, ldb, x, ldx, berr, n_err_bnds, err_bnds_norm, err_bnds_comp, nparams, params] = args;
  const sides = { b: forB.matrix({ b, ldb }, n, nrhs), x: forX.matrix({ x, ldx }, n, nrhs) };
  const backward = call.out.reals({ berr }, nrhs);
  call.sizes({ n_err_bnds });
  const [refines, most, entrywise] = stageParams(call, nparams, params);
  const length = refines ? nrhs * Math.min(n_err_bnds, 3) : 0;
  const steps = refines ? Math.min(Math.floor(most), MOST_STEPS) : 0;
  return {
    ...sides,
    backward,
    normwise: call.out.reals({ err_bnds_norm }, length),
    componentwise: call.out.reals({ err_bnds_comp }, entrywise ? length : 0),
    settings: {
      machine: call.machine,
      steps,
      contraction: 0.5,
      stableBelow: 0.25,
      componentwise: entrywise > 0,
    },
    refines: refines > 0,
  };
}

/** Refines every solution and fills in its bounds. `info` is n + j for the first solution j that is not guaranteed. */
function refineAndBound(system: System, bounded: Bounded, columnScales?: Float64Array): Condition {
  const { b, x, settings } = bounded;
  const rcond = reciprocalSkeelCondition(system);
  const unscaled = columnScales
    ? reciprocalSkeelCondition(
        system,
        columnScales.map((c) => 1 / c),
      )
    : rcond;
  let info = 0;
  const record = (table: Float64Array, j: number, progress: Progress, condition: number): void => {
    const { trusted, bound } = judge(progress, x.rows, condition, settings.machine);
    const fields = [Number(trusted), bound, condition];
    for (let k = 0; k * x.columns < table.length; k++) table[j + k * x.columns] = fields[k];
    if (!trusted) info ||= x.rows + j + 1;
  };
  for (let j = 0; j < x.columns; j++) {
    const refined = refineExtraPrecisely(system, b.column(j), x.column(j), { ...settings, columnScales });
    bounded.backward[j] = refined.backward;
    if (!bounded.refines) continue;
    record(bounded.normwise, j, refined.normwise, unscaled);
    if (settings.componentwise)
      record(
        bounded.componentwise,
        j,
        refined.componentwise,
        reciprocalSkeelCondition(system, sizesOf(x.column(j))),
      );
  }
  return { rcond, info };
}

function gerfsx(
  call: Call,
  trans: Trans,
  equed: Equed,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  af: Reals,
  ldaf: number,
  ipiv: Int32Array,
  r: Reals,
  c: Reals,
  ...rest: BoundArguments
): Condition {
  const operation = operationOf(call, trans);
  call.letter({ equed }, "N", "R", "C", "B");
  call.sizes({ n, nrhs });
  const matrix = general(call.in.matrix({ a, lda }, n, n));
  const factors = call.in.matrix({ af, ldaf }, n, n);
  const { columns } = operatedScaling(givenScaling(call, equed, r, c, n), operation);
  const bounded = stageBounded(call, [call.in, call.inOut], n, nrhs, rest);
  const lu = denseLu(factors, call.in.pivots({ ipiv }, n, n));
  const info = singularity(lu);
  return info > 0 ? { rcond: 0, info } : refineAndBound(systemOf(matrix, lu, operation), bounded, columns);
}
/** Refines solutions with double-double residuals, and bounds their normwise and componentwise errors. */
export const zgerfsx = /* @__PURE__ */ double("zgerfsx", gerfsx);
/** {@link zgerfsx} in single precision. */
export const cgerfsx = /* @__PURE__ */ single("cgerfsx", gerfsx);

function gesvxx(
  call: Call,
  fact: Fact,
  trans: Trans,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  af: Reals,
  ldaf: number,
  ipiv: Int32Array,
  equed: Equed,
  r: Reals,
  c: Reals,
  ...rest: BoundArguments
): ExpertResult {
  const [plan, operation] = [planOf(call, fact), operationOf(call, trans)];
  call.sizes({ n, nrhs });
  call.needs(2 * n * (n + nrhs));
  const matrix = general(plan.matrix.matrix({ a, lda }, n, n));
  const factors = plan.factored.matrix({ af, ldaf }, n, n);
  const scaling = stageScaling(call, plan, matrix, [equed, r, c], "powers of two");
  const bounded = stageBounded(call, [call.inOut, call.out], n, nrhs, rest);
  const lu = denseLu(factors, plan.factored.pivots({ ipiv }, n, n));
  const report = prepare({ plan, operation, matrix, lu, scaling });
  const { rows, columns } = operatedScaling(scaling, operation);
  if (rows) scaleRows(bounded.b, rows);
  if (report.info > 0) return { ...report, rcond: 0 };
  const system = systemOf(matrix, lu, operation);
  copy(bounded.x, bounded.b);
  system.solve(bounded.x, "plain");
  const result = refineAndBound(system, bounded, columns);
  if (columns) scaleRows(bounded.x, columns);
  return { ...report, ...result };
}
/** Solves op(A)·X = B to full precision unless A is nearly singular, by refinement with double-double residuals. */
export const zgesvxx = /* @__PURE__ */ double("zgesvxx", gesvxx);
/** {@link zgesvxx} in single precision. */
export const cgesvxx = /* @__PURE__ */ single("cgesvxx", gesvxx);
