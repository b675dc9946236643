import { copy } from "../../blas/entrywise.ts";
import { matrixNorm } from "../../blas/norms.ts";
import {
  type HermitianTridiagonal,
  solveTridiagonalLdlInPlace,
  tridiagonalCondition,
  tridiagonalLdlInPlace,
} from "../../cholesky/tridiagonal.ts";
import { refine, type System } from "../../linear-system/refine.ts";
import { mirrored, zeroBand } from "../../linear-system/structured.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import { type Triangle, triangleOf } from "../convention/options.ts";
import type { Stager } from "../convention/stager.ts";
import {
  type Condition,
  checkNorm,
  expertSolve,
  type PlainFact,
  plainPlanOf,
  type SolutionArguments,
  stageSolutions,
} from "../convention/systems.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";

function stage(
  stager: Stager,
  n: number,
  d: Named<Reals>,
  e: Named<Reals>,
  triangle: Triangle = "lower",
): HermitianTridiagonal {
  const diagonal = stager.reals(d, n);
  const beside = stager.vector(e, Math.max(0, n - 1));
  return { diagonal, below: triangle === "lower" ? beside : beside.conjugate() };
}

function systemOf({ diagonal, below }: HermitianTridiagonal, factors: HermitianTridiagonal): System {
  const { view } = zeroBand(diagonal.length, 1, 0);
  for (let i = 0; i < diagonal.length; i++) view.setParts(i, i, diagonal[i], 0);
  copy(view.diagonal(-1), below);
  return {
    matrix: mirrored(view, "lower", "hermitian", 1),
    solve: (x) => solveTridiagonalLdlInPlace(factors, x),
  };
}

function pttrf(call: Call, n: number, d: Reals, e: Reals): Info {
  call.sizes({ n });
  return { info: tridiagonalLdlInPlace(stage(call.inOut, n, { d }, { e })) + 1 };
}
/** L·D·Lᴴ factorization of a positive definite tridiagonal matrix. */
export const zpttrf = /* @__PURE__ */ double("zpttrf", pttrf);
/** {@link zpttrf} in single precision. */
export const cpttrf = /* @__PURE__ */ single("cpttrf", pttrf);

function pttrs(
  call: Call,
  uplo: Uplo,
  n: number,
  nrhs: number,
  d: Reals,
  e: Reals,
  b: Reals,
  ldb: number,
): Info {
  const triangle = triangleOf(call, uplo);
  call.sizes({ n, nrhs });
  solveTridiagonalLdlInPlace(
    stage(call.in, n, { d }, { e }, triangle),
    call.inOut.matrix({ b, ldb }, n, nrhs),
  );
  return { info: 0 };
}
/** Solves A·X = B with the tridiagonal factors from `zpttrf`. */
export const zpttrs = /* @__PURE__ */ double("zpttrs", pttrs);
/** {@link zpttrs} in single precision. */
export const cpttrs = /* @__PURE__ */ single("cpttrs", pttrs);

function ptts2(
  call: Call,
  iuplo: number,
  n: number,
  nrhs: number,
  d: Reals,
  e: Reals,
  b: Reals,
  ldb: number,
): void {
  call.within({ iuplo }, 0, 1);
  pttrs(call, iuplo === 1 ? "U" : "L", n, nrhs, d, e, b, ldb);
}
/** As `zpttrs`, where `iuplo` is 1 for Uᴴ·D·U and 0 for L·D·Lᴴ. */
export const zptts2 = /* @__PURE__ */ double("zptts2", ptts2);
/** {@link zptts2} in single precision. */
export const cptts2 = /* @__PURE__ */ single("cptts2", ptts2);

function ptsv(call: Call, n: number, nrhs: number, d: Reals, e: Reals, b: Reals, ldb: number): Info {
  call.sizes({ n, nrhs });
  call.needs(n * (1 + nrhs));
  const factors = stage(call.inOut, n, { d }, { e });
  const x = call.inOut.matrix({ b, ldb }, n, nrhs);
  const info = tridiagonalLdlInPlace(factors) + 1;
  if (info === 0) solveTridiagonalLdlInPlace(factors, x);
  return { info };
}
/** Solves A·X = B for a positive definite tridiagonal matrix. */
export const zptsv = /* @__PURE__ */ double("zptsv", ptsv);
/** {@link zptsv} in single precision. */
export const cptsv = /* @__PURE__ */ single("cptsv", ptsv);

function ptcon(call: Call, n: number, d: Reals, e: Reals, anorm: number): Condition {
  call.sizes({ n });
  const factors = stage(call.in, n, { d }, { e });
  checkNorm(call, { anorm });
  return { rcond: tridiagonalCondition(factors, anorm), info: 0 };
}
/** The reciprocal condition number, computed directly from the factors from `zpttrf`. */
export const zptcon = /* @__PURE__ */ double("zptcon", ptcon);
/** {@link zptcon} in single precision. */
export const cptcon = /* @__PURE__ */ single("cptcon", ptcon);

function ptrfs(
  call: Call,
  uplo: Uplo,
  n: number,
  nrhs: number,
  d: Reals,
  e: Reals,
  df: Reals,
  ef: Reals,
  ...rest: SolutionArguments
): Info {
  const triangle = triangleOf(call, uplo);
  call.sizes({ n, nrhs });
  const a = stage(call.in, n, { d }, { e }, triangle);
  const factors = stage(call.in, n, { df }, { ef }, triangle);
  refine(systemOf(a, factors), stageSolutions(call, "refine", n, nrhs, rest), call.machine);
  return { info: 0 };
}
/** Refines the solutions of a positive definite tridiagonal system, and bounds their errors. */
export const zptrfs = /* @__PURE__ */ double("zptrfs", ptrfs);
/** {@link zptrfs} in single precision. */
export const cptrfs = /* @__PURE__ */ single("cptrfs", ptrfs);

function ptsvx(
  call: Call,
  fact: PlainFact,
  n: number,
  nrhs: number,
  d: Reals,
  e: Reals,
  df: Reals,
  ef: Reals,
  ...rest: SolutionArguments
): Condition {
  const plan = plainPlanOf(call, fact);
  call.sizes({ n, nrhs });
  call.needs(n * (4 + 2 * nrhs));
  const a = stage(call.in, n, { d }, { e });
  const factors = stage(plan.factored, n, { df }, { ef });
  const solutions = stageSolutions(call, "solve", n, nrhs, rest);
  if (plan.factors) {
    factors.diagonal.set(a.diagonal);
    copy(factors.below, a.below);
  }
  const system = systemOf(a, factors);
  return expertSolve(call, system, solutions, {
    info: plan.factors ? tridiagonalLdlInPlace(factors) + 1 : 0,
    condition: () => tridiagonalCondition(factors, matrixNorm(system.matrix.view, "one", system.matrix)),
  });
}
/** Solves a positive definite tridiagonal system, with its condition number and error bounds. */
export const zptsvx = /* @__PURE__ */ double("zptsvx", ptsvx);
/** {@link zptsvx} in single precision. */
export const cptsvx = /* @__PURE__ */ single("cptsvx", ptsvx);
