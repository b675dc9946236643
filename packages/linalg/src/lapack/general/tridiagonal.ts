// A tridiagonal matrix is gathered into a band, and factored as one.
import { fill, scale } from "../../blas/entrywise.ts";
import { refine } from "../../linear-system/refine.ts";
import { residualInto } from "../../linear-system/residual.ts";
import { operated } from "../../linear-system/structured.ts";
import { bandLu } from "../../lu/factorization.ts";
import { type Call, double, single } from "../convention/call.ts";
import { operationOf } from "../convention/options.ts";
import type { Stager } from "../convention/stager.ts";
import {
  type Condition,
  type ConditionNorm,
  checkNorm,
  conditionNormOf,
  type PlainFact,
  plainPlanOf,
  type SolutionArguments,
  stageSolutions,
} from "../convention/systems.ts";
import type { Info, Reals, Trans } from "../convention/types.ts";
import { condition, expert, factor, factorAndSolve, solve, systemOf } from "./bodies.ts";
import { stageDiagonals } from "./stage.ts";

type FactorArguments = [dl: Reals, d: Reals, du: Reals, du2: Reals, ipiv: Int32Array];
type SolveArguments = [n: number, nrhs: number, ...FactorArguments, b: Reals, ldb: number];
type SystemArguments = [
  n: number,
  nrhs: number,
  dl: Reals,
  d: Reals,
  du: Reals,
  dlf: Reals,
  df: Reals,
  duf: Reals,
  du2: Reals,
  ipiv: Int32Array,
  ...SolutionArguments,
];

function gttrf(call: Call, n: number, ...[dl, d, du, du2, ipiv]: FactorArguments): Info {
  call.sizes({ n });
  const factors = stageDiagonals(call, call.inOut, { dl, d, du, du2 }, n, 2);
  return factor(bandLu(factors, call.out.pivots({ ipiv }, n, n)));
}
/** LU factorization of a tridiagonal matrix with row pivoting. */
export const zgttrf = /* @__PURE__ */ double("zgttrf", gttrf);
/** {@link zgttrf} in single precision. */
export const cgttrf = /* @__PURE__ */ single("cgttrf", gttrf);

function gttrs(call: Call, trans: Trans, ...[n, nrhs, dl, d, du, du2, ipiv, b, ldb]: SolveArguments): Info {
  const operation = operationOf(call, trans);
  call.sizes({ n, nrhs });
  const factors = stageDiagonals(call, call.in, { dl, d, du, du2 }, n, 2);
  const x = call.inOut.matrix({ b, ldb }, n, nrhs);
  return solve(bandLu(factors, call.in.pivots({ ipiv }, n, n)), x, operation);
}
/** Solves op(A)·X = B for a tridiagonal matrix, with the factors from `zgttrf`. */
export const zgttrs = /* @__PURE__ */ double("zgttrs", gttrs);
/** {@link zgttrs} in single precision. */
export const cgttrs = /* @__PURE__ */ single("cgttrs", gttrs);

function gtts2(call: Call, itrans: number, ...rest: SolveArguments): void {
  call.within({ itrans }, 0, 2);
  gttrs(call, (["N", "T", "C"] as const)[itrans], ...rest);
}
/** As `zgttrs`, with `itrans` 0 for A, 1 for Aᵀ and 2 for Aᴴ. */
export const zgtts2 = /* @__PURE__ */ double("zgtts2", gtts2);
/** {@link zgtts2} in single precision. */
export const cgtts2 = /* @__PURE__ */ single("cgtts2", gtts2);

function gtsv(
  call: Call,
  n: number,
  nrhs: number,
  dl: Reals,
  d: Reals,
  du: Reals,
  b: Reals,
  ldb: number,
): Info {
  call.sizes({ n, nrhs });
  call.needs(n * (4 + nrhs));
  const factors = stageDiagonals(call, call.inOut, { dl, d, du }, n, 2, [2, 0, 1]); // U's third diagonal replaces dl
  return factorAndSolve(bandLu(factors, new Int32Array(n)), call.inOut.matrix({ b, ldb }, n, nrhs));
}
/** Solves A·X = B for a tridiagonal matrix; if A is singular, `info` is positive and B is left alone. */
export const zgtsv = /* @__PURE__ */ double("zgtsv", gtsv);
/** {@link zgtsv} in single precision. */
export const cgtsv = /* @__PURE__ */ single("cgtsv", gtsv);

function gtcon(
  call: Call,
  norm: ConditionNorm,
  n: number,
  ...[dl, d, du, du2, ipiv, anorm]: [...FactorArguments, anorm: number]
): Condition {
  const which = conditionNormOf(call, norm);
  call.sizes({ n });
  const factors = stageDiagonals(call, call.in, { dl, d, du, du2 }, n, 2);
  checkNorm(call, { anorm });
  return condition(bandLu(factors, call.in.pivots({ ipiv }, n, n)), anorm, which);
}
/** Estimates the reciprocal condition number of a tridiagonal matrix from its norm and its `zgttrf` factors. */
export const zgtcon = /* @__PURE__ */ double("zgtcon", gtcon);
/** {@link zgtcon} in single precision. */
export const cgtcon = /* @__PURE__ */ single("cgtcon", gtcon);

function stageSystem(call: Call, factored: Stager, role: "refine" | "solve", args: SystemArguments) {
  const [n, nrhs, dl, d, du, dlf, df, duf, du2, ipiv, ...rest] = args;
  call.sizes({ n, nrhs });
  call.needs(n * (7 + 2 * nrhs));
  const matrix = stageDiagonals(call, call.in, { dl, d, du }, n, 1);
  const factors = stageDiagonals(call, factored, { dlf, df, duf, du2 }, n, 2);
  const solutions = stageSolutions(call, role, n, nrhs, rest);
  return { matrix, solutions, lu: bandLu(factors, factored.pivots({ ipiv }, n, n)) };
}

function gtrfs(call: Call, trans: Trans, ...rest: SystemArguments): Info {
  const operation = operationOf(call, trans);
  const { matrix, lu, solutions } = stageSystem(call, call.in, "refine", rest);
  refine(systemOf(matrix, lu, operation), solutions, call.machine);
  return { info: 0 };
}
/** Refines solutions of a tridiagonal system, and gives their forward error bounds and backward errors. */
export const zgtrfs = /* @__PURE__ */ double("zgtrfs", gtrfs);
/** {@link zgtrfs} in single precision. */
export const cgtrfs = /* @__PURE__ */ single("cgtrfs", gtrfs);

function gtsvx(call: Call, fact: PlainFact, trans: Trans, ...rest: SystemArguments): Condition {
  const [plan, operation] = [plainPlanOf(call, fact), operationOf(call, trans)];
  const { matrix, lu, solutions } = stageSystem(call, plan.factored, "solve", rest);
  const { rcond, info } = expert(call, { plan, operation, matrix, lu, scaling: {} }, solutions);
  return { rcond, info };
}
/** Solves a tridiagonal system with a condition estimate, refinement and error bounds. */
export const zgtsvx = /* @__PURE__ */ double("zgtsvx", gtsvx);
/** {@link zgtsvx} in single precision. */
export const cgtsvx = /* @__PURE__ */ single("cgtsvx", gtsvx);

function lagtm(
  call: Call,
  trans: Trans,
  n: number,
  nrhs: number,
  alpha: number,
  dl: Reals,
  d: Reals,
  du: Reals,
  x: Reals,
  ldx: number,
  beta: number,
  b: Reals,
  ldb: number,
): void {
  call.reals({ alpha, beta });
  const operation = operationOf(call, trans);
  call.sizes({ n, nrhs });
  const matrix = operated(stageDiagonals(call, call.in, { dl, d, du }, n, 1), operation);
  const source = call.in.matrix({ x, ldx }, n, nrhs);
  const target = call.inOut.matrix({ b, ldb }, n, nrhs);
  if (beta === 0) fill(target, 0);
  if (beta === -1) scale(target, -1);
  if (Math.abs(alpha) !== 1) return;
  scale(source, -alpha);
  for (let j = 0; j < nrhs; j++) residualInto(target.column(j), matrix, source.column(j), target.column(j));
}
/** B ← α·op(A)·X + β·B for a tridiagonal A; an α other than ±1 counts as 0, and a β other than 0 or −1 as 1. */
export const zlagtm = /* @__PURE__ */ double("zlagtm", lagtm);
/** {@link zlagtm} in single precision. */
export const clagtm = /* @__PURE__ */ single("clagtm", lagtm);
