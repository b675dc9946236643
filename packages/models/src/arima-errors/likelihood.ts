// The likelihood of y = Xβ + u. Given the errors' coefficients and the shape of Σ, β and the size of Σ have closed forms.

import {
  type Dense,
  innerProduct,
  qrInPlace,
  solveUpperInPlace,
  stage,
  uninitialised,
  unstage,
  withScratch,
} from "@argand/linalg/views";
import type { Spread } from "../estimate/spread.ts";
import { type Filtered, filter, type Gains } from "./filter.ts";
import { conditionalGains, unbrokenGains } from "./gains.ts";
import { gappedGains } from "./gaps.ts";
import { along } from "./minimise.ts";
import type { ErrorOrders } from "./orders.ts";
import { CIRCULAR, processOf } from "./process.ts";
import { joinColumns, pack, unpack } from "./recursion.ts";

/** The data, packed, with a step for each row from the first observed to the last. */
export interface Problem {
  readonly orders: ErrorOrders;
  /** 1 for real data, and otherwise 2. */
  readonly parts: number;
  /** False for the conditional sum of squares. */
  readonly isExact: boolean;
  readonly observed: Uint8Array;
  readonly hasGaps: boolean;
  readonly diffuse: ReadonlyMap<number, Float64Array>;
  readonly y: Float64Array;
  /** What each part of β multiplies: x, and then i·x. */
  readonly x: readonly Float64Array[];
}

/** The parameters that have no closed form. */
export interface Dynamics {
  /** Those of φ, θ, Φ and Θ, as (re, im) pairs. */
  readonly coefficients: Float64Array;
  readonly shape: Spread;
}

/** Whether the shape of Σ bears on the objective. */
export const hasShape = ({ parts, isExact }: Problem): boolean => parts === 2 && isExact;

/** Dynamics as a vector: the packed coefficients, then two zeros for any shape, which `fromVector` changes. */
export const toVector = (problem: Problem, coefficients: Float64Array): Float64Array =>
  Float64Array.of(...pack(coefficients, problem.parts), ...(hasShape(problem) ? [0, 0] : []));

export function fromVector(problem: Problem, vector: Float64Array, { a, b, c }: Spread): Dynamics {
  if (!hasShape(problem)) return { coefficients: unpack(vector, problem.parts), shape: CIRCULAR };
  const [stretch, shear] = [Math.exp(vector[vector.length - 2]), vector[vector.length - 1]];
  return {
    coefficients: vector.subarray(0, -2),
    shape: { a: a * stretch, b: b * stretch + c * shear, c: c / stretch },
  };
}

function gainsOf(problem: Problem, { coefficients, shape }: Dynamics): Gains {
  const { orders, parts, isExact, observed, hasGaps, diffuse } = problem;
  const process = processOf(orders, coefficients, parts, shape);
  if (!isExact) return conditionalGains(process, observed);
  return hasGaps ? gappedGains(process, observed, diffuse) : unbrokenGains(process, observed.length);
}

export const run = (problem: Problem, dynamics: Dynamics, inputs: readonly Float64Array[]): Filtered =>
  filter(gainsOf(problem, dynamics), problem.observed, inputs);

/** y − Xβ, for the packed β. */
export const errorsAt = ({ x, y }: Problem, beta: Float64Array): Float64Array =>
  along(
    y,
    x,
    beta.map((part) => -part),
  );

/** Minus the log-likelihood of the errors u, at the best size of Σ. */
export function objective(problem: Problem, dynamics: Dynamics, u: Float64Array): number {
  const { areas, outputs } = run(problem, dynamics, [u]);
  const [{ whitened }] = outputs;
  let logAreas = 0;
  for (let t = 0; t < areas.length; t++) logAreas += Math.log(areas[t]);
  const count = whitened.length;
  return (count / 2) * (Math.log((2 * Math.PI * innerProduct(whitened, whitened)) / count) + 1) + logAreas;
}

/** Generalised least squares: the packed β, and the triangular factor of the whitened regressors. */
export function regress(problem: Problem, dynamics: Dynamics): { beta: Float64Array; factor: Dense } {
  const k = problem.x.length;
  if (k === 0) return { beta: new Float64Array(), factor: joinColumns([], 0) };
  const { outputs } = run(problem, dynamics, [...problem.x, problem.y]);
  const columns = outputs.map(({ whitened }) => unpack(whitened, 1));
  return withScratch(() => {
    const all = stage(joinColumns(columns, columns[0].length / 2));
    qrInPlace(all, uninitialised(k + 1));
    const [r, beta] = all.rowRange(0, k).splitColumns(k);
    solveUpperInPlace(r, beta);
    return { beta: pack(unstage(beta), 1), factor: { rows: k, columns: k, data: unstage(r) } };
  });
}
