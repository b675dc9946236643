// The search for the highest likelihood, among the polynomials that are stationary and invertible.

import { leastRoot } from "../arima/polynomials.ts";
import { type Spread, spreadOf, stretch } from "../estimate/spread.ts";
import {
  type Dynamics,
  errorsAt,
  fromVector,
  hasShape,
  objective,
  type Problem,
  regress,
  run,
  toVector,
} from "./likelihood.ts";
import { minimise } from "./minimise.ts";
import { armaNames, type ErrorOrders, factorPolynomial, factorsOf } from "./orders.ts";
import { CIRCULAR } from "./process.ts";
import { fromReflections, toReflections } from "./reflections.ts";

/** The largest reflection coefficient. */
const LARGEST = 1 - 1e-6;
/** The objective is flat at the edge, so a search starts inside it. */
const LARGEST_START = 0.98;

/** Changes the modulus of each complex value after the first. */
function mapModuli(pairs: Float64Array, map: (modulus: number) => number): void {
  for (let at = 2; at < pairs.length; at += 2) {
    const modulus = Math.hypot(pairs[at], pairs[at + 1]);
    const ratio = modulus > 0 ? map(modulus) / modulus : 1;
    pairs[at] *= ratio;
    pairs[at + 1] *= ratio;
  }
}

function mapFactors(
  orders: ErrorOrders,
  values: Float64Array,
  change: (a: Float64Array) => void,
): Float64Array {
  const changed = new Float64Array(values.length);
  for (const factor of factorsOf(orders)) {
    if (factor.count === 0) continue;
    const a = factorPolynomial(factor, values);
    change(a);
    for (let at = 2; at < a.length; at++) changed[2 * factor.first + at - 2] = factor.sign * a[at] + 0;
  }
  return changed;
}

/**
 * Any z stands for the reflection coefficient of its direction and of modulus sin|z|. So every point is stationary and
 * invertible, and the edge, where an MA term's maximum often lies, is a smooth turning point at a finite distance.
 */
const fromFree = (orders: ErrorOrders, free: Float64Array): Float64Array =>
  mapFactors(orders, free, (a) => {
    mapModuli(a, (modulus) => LARGEST * Math.sin(modulus));
    fromReflections(a);
  });

const toFree = (orders: ErrorOrders, coefficients: Float64Array): Float64Array =>
  mapFactors(orders, coefficients, (a) => {
    toReflections(a);
    mapModuli(a, (modulus) => Math.asin(Math.min(modulus, LARGEST_START)));
  });

export interface Control {
  /** The search stops when it can gain less than this much log-likelihood for each row. */
  readonly tolerance: number;
  readonly maxEvaluations: number;
}

export interface Maximum extends Dynamics {
  /** Minus the log-likelihood. */
  readonly value: number;
  readonly converged: boolean;
}

/** The shape of the innovations at these coefficients, with a determinant of 1. */
function shapeAt(problem: Problem, coefficients: Float64Array): Spread {
  if (!hasShape(problem)) return CIRCULAR;
  const dynamics = { coefficients, shape: CIRCULAR };
  const { outputs } = run(problem, dynamics, [errorsAt(problem, regress(problem, dynamics).beta)]);
  const spread = spreadOf(outputs[0].whitened);
  return stretch(spread, (spread.a * spread.c) ** -0.5);
}

/** Searches from these coefficients, or with `areGiven` fits only the rest. */
export function searchFrom(
  problem: Problem,
  start: Float64Array,
  control: Control,
  areGiven = false,
): Maximum {
  const { orders, observed } = problem;
  const shape = shapeAt(problem, start);
  function dynamicsAt(vector: Float64Array): Dynamics {
    const free = fromVector(problem, vector, shape);
    return { ...free, coefficients: areGiven ? start : fromFree(orders, free.coefficients) };
  }
  const { x, value, converged } = minimise(
    (at) => {
      const u = errorsAt(problem, regress(problem, dynamicsAt(at)).beta);
      return (vector) => objective(problem, dynamicsAt(vector), u);
    },
    toVector(problem, areGiven ? new Float64Array() : toFree(orders, start)),
    control.tolerance * observed.length,
    control.maxEvaluations,
  );
  return { ...dynamicsAt(x), value: Number.isFinite(value) ? value : Infinity, converged };
}

/** Enough to tell one valley from another. */
const ROUGHLY: Control = { tolerance: 1e-5, maxEvaluations: 30 };

/** Searches from the conditional sum of squares. AR and MA terms together may have several maxima: then from 0 too. */
export function maximise(problem: Problem, control: Control): Maximum {
  const { orders, isExact, x, parts } = problem;
  const zero = new Float64Array(2 * armaNames(orders).length);
  const conditional = { ...problem, isExact: false };
  const rows = run(conditional, { coefficients: zero, shape: CIRCULAR }, []).steps.length;
  if (!isExact || zero.length === 0 || rows < 2 * (x.length / parts + zero.length))
    return searchFrom(problem, zero, control);
  const first = searchFrom(problem, searchFrom(conditional, zero, ROUGHLY).coefficients, control);
  const [p, q, P, Q] = factorsOf(orders).map(({ count }) => count);
  if (first.converged && p * q + P * Q === 0 && !isAtEdge(orders, first.coefficients)) return first;
  const second = searchFrom(problem, zero, control);
  return second.value < first.value - (first.converged ? 1e-6 : -1e-6) ? second : first;
}

/** A root below this, in its factor's own power of B, lies on the unit circle as far as the search can tell. */
export const EDGE = 1.001;

/** The least modulus of a root of φ, of θ, of Φ and of Θ. */
export const leastRoots = (orders: ErrorOrders, coefficients: Float64Array): number[] =>
  factorsOf(orders).map((factor) => leastRoot(factorPolynomial(factor, coefficients)));

const isAtEdge = (orders: ErrorOrders, coefficients: Float64Array): boolean =>
  Math.min(...leastRoots(orders, coefficients)) < EDGE;
