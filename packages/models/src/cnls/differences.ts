// Derivatives by differences of second order. The step adapts, since a parameter's size says little of how far it
// may move: a centre frequency's width can be a millionth of it, and an offset can be 0.

import { EPSILON } from "@argand/linalg/views";
import type { Box } from "./problem.ts";
import { norm } from "./triangle.ts";

/** About ∛ε, which balances rounding against curvature in a model of ordinary shape. */
const STEP = 6e-6;
const MOST_TRIES = 8;
/** A step is too long if the slope changes over it by more than this share… */
const MOST_BEND = 1e-4;
/** …and too short if it changes the values by less than this one. */
const LEAST_CHANGE = 1e-7;

/** Writes the model's values at θ. */
type Fill = (into: Float64Array, theta: Float64Array) => void;

/** A function that writes ∂f/∂θⱼ into `slope`, given f at θ. It evaluates the model only within the bounds. */
export function differences({ lower, upper }: Box, capacity: number) {
  const [first, second] = [0, 1].map(() => new Float64Array(capacity));
  return (slope: Float64Array, fill: Fill, theta: Float64Array, j: number, f: Float64Array): void => {
    const [moved, size] = [theta.slice(), norm(f)];
    const longest = Math.max(theta[j] - lower[j], upper[j] - theta[j]) / 2;
    let [h, hasShrunk] = [STEP * (Math.abs(theta[j]) || 1), false];
    slope.fill(0);
    for (let tries = 0; tries < MOST_TRIES && longest > 0; tries++) {
      h = Math.min(h, longest);
      const sign = theta[j] + 2 * h > upper[j] ? -1 : 1;
      const back = theta[j] - sign * h;
      const isCentral = back >= lower[j] && back <= upper[j];
      const [a, b] = [first, second].map((values, k) => {
        moved[j] = k === 1 && isCentral ? back : theta[j] + (k + 1) * sign * h;
        fill(values, moved);
        return moved[j] - theta[j];
      });
      // The parabola through the values at 0, a and b. `first` gets the change in its slope.
      for (let at = 0; at < f.length; at++) {
        const chord = (first[at] - f[at]) / a;
        first[at] = (((second[at] - f[at]) / b - chord) * a) / (b - a);
        slope[at] = chord - first[at];
      }
      const [change, bend] = [slope, first].map((values) => h * norm(values, f.length));
      if (!(bend <= Math.max(MOST_BEND * change, 100 * EPSILON * size))) {
        if (h < 1e3 * EPSILON * Math.abs(theta[j])) return;
        [h, hasShrunk] = [h / 30, true];
      } else if (change < LEAST_CHANGE * size && !hasShrunk && h < longest) h *= 30;
      else return;
    }
  };
}
