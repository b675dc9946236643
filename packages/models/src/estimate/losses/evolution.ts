// The matrix adaptation evolution strategy (Beyer and Sendhoff 2017, "Simplify your covariance matrix adaptation
// evolution strategy"). It only compares values, and learns the shape of the valley it is in, so it goes on
// converging along the creases of a loss that is not smooth, where a simplex collapses.
import { EPSILON } from "@argand/linalg/views";
import type { Random } from "../../probability/random.ts";

export interface Search {
  /** Stop when the samples lie this close together. */
  readonly tolerance: number;
  readonly maxEvaluations: number;
  readonly random: Random;
}

interface Sample {
  /** Standard normal. */
  readonly z: Float64Array;
  /** M·z */
  readonly d: Float64Array;
  readonly point: Float64Array;
  value: number;
}

function sumOfSquares(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i];
  return sum;
}

/** y ← keep·y + α·x */
function blend(y: Float64Array, keep: number, x: Float64Array, alpha: number): void {
  for (let i = 0; i < y.length; i++) y[i] = keep * y[i] + alpha * x[i];
}

/** y ← M·x, for M given by columns. */
function multiply(y: Float64Array, m: readonly Float64Array[], x: Float64Array): void {
  y.fill(0);
  for (let j = 0; j < m.length; j++) blend(y, 1, m[j], x[j]);
}

/** The usual population, weights of its better half, and learning rates, for n unknowns. */
function settings(n: number) {
  const population = 4 + Math.floor(3 * Math.log(n)) + (n >> 1);
  const raw = Float64Array.from({ length: population >> 1 }, (_, k) =>
    Math.log((population + 1) / (2 * k + 2)),
  );
  const total = raw.reduce((sum, weight) => sum + weight);
  const weights = raw.map((weight) => weight / total);
  const mass = 1 / sumOfSquares(weights);
  const rankOne = 2 / ((n + 1.3) ** 2 + mass);
  const rankMany = Math.min(1 - rankOne, (2 * (mass - 2 + 1 / mass)) / ((n + 2) ** 2 + mass));
  return { population, weights, mass, rankOne, rankMany, pathRate: (mass + 2) / (mass + n + 5) };
}

/** How much shorter the first steps are each time that the search goes back to its best point. */
const RETREAT = 8;
/** A population whose values lie this many times their own range above the best point has left it behind. */
const STRAYED = 100;

/** Minimises `f` over n unknowns from 0, with first steps of about 1. `f` may be infinite, but not at 0. */
export function evolve(
  f: (point: Float64Array) => number,
  n: number,
  { tolerance, maxEvaluations, random }: Search,
): { point: Float64Array; outcome: "converged" | "flat" | "unfinished" } {
  const vector = (): Float64Array => new Float64Array(n);
  const [mean, path, image, point] = [vector(), vector(), vector(), vector()];
  let least = f(point);
  let greatest = least;
  if (n === 0) return { point, outcome: "converged" };
  const { population, weights, mass, rankOne, rankMany, pathRate } = settings(n);
  const m = Array.from({ length: n }, (_, j) => vector().fill(1, j, j + 1));
  const samples = Array.from(
    { length: population },
    (): Sample => ({ z: vector(), d: vector(), point: vector(), value: 0 }),
  );
  let [sigma, firstSigma] = [1, 1];
  let flatGenerations = 0;

  function draw(sample: Sample): void {
    for (let i = 0; i < n; i++) sample.z[i] = random.normal();
    multiply(sample.d, m, sample.z);
    sample.point.set(mean);
    blend(sample.point, 1, sample.d, sigma);
    sample.value = f(sample.point);
    greatest = Math.max(greatest, sample.value);
    if (!(sample.value < least)) return;
    least = sample.value;
    point.set(sample.point);
  }

  /** Moves the mean toward the better samples, and stretches M and σ along the way they lead. */
  function adapt(): void {
    const pathGain = Math.sqrt(mass * pathRate * (2 - pathRate));
    weights.forEach((weight, k) => {
      blend(mean, 1, samples[k].d, sigma * weight);
      blend(path, k === 0 ? 1 - pathRate : 1, samples[k].z, pathGain * weight);
    });
    // M ← M·(I + ½c₁(s·sᵀ − I) + ½c(Σw·z·zᵀ − I)), for the path s.
    multiply(image, m, path);
    m.forEach((column, j) => {
      blend(column, 1 - (rankOne + rankMany) / 2, image, (rankOne / 2) * path[j]);
      for (let k = 0; k < weights.length; k++)
        blend(column, 1, samples[k].d, (rankMany / 2) * weights[k] * samples[k].z[j]);
    });
    sigma *= Math.exp((pathRate / 2) * (sumOfSquares(path) / n - 1));
  }

  /** Steps that are too long for a narrow valley lead onto a plateau, or into a higher valley. */
  function retreat(): void {
    mean.set(point);
    path.fill(0);
    for (const [j, column] of m.entries()) column.fill(0).fill(1, j, j + 1);
    firstSigma /= RETREAT;
    [sigma, flatGenerations] = [firstSigma, 0];
  }

  for (let used = 1 + population; used <= maxEvaluations && sigma < 1e100; used += population) {
    samples.forEach(draw);
    samples.sort((first, second) => first.value - second.value || 0);
    const [best, worst] = [samples[0].value, samples[population - 1].value];
    if (best === Infinity) {
      mean.set(point);
      sigma /= 2;
    } else adapt();
    const rounding = 32 * EPSILON * Math.abs(least);
    flatGenerations = worst - best <= rounding ? flatGenerations + 1 : 0;
    const reach = sigma * Math.sqrt(m.reduce((sum, column) => sum + sumOfSquares(column), 0) / n);
    if (reach > tolerance && flatGenerations < 3) continue;
    if (best - least > STRAYED * (worst - best) + rounding && firstSigma > tolerance) retreat();
    else return { point, outcome: greatest - least > rounding ? "converged" : "flat" };
  }
  return { point, outcome: "unfinished" };
}
