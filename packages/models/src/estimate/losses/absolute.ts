// Σw|e| has a corner wherever a residual vanishes, and its minimum often lies on one. So we minimise Σw·s, with
// s = √(|e|² + μ²), as μ falls. Newton's method is applied to Qᴴ(w·u) = 0 and s·u = e with u as a second unknown,
// which keeps its steps good close to a corner (Chan, Golub and Mulet 1999).
import {
  addScaled,
  clone,
  dot,
  product,
  sumOfSquares,
  uninitialised,
  type View,
  withScratch,
  zeros,
} from "@argand/linalg/views";
import { projection, residualAt } from "../basis.ts";
import { joinRows, pairsOf, splitRows } from "../parts.ts";
import type { Control, Loss, Solution } from "./loss.ts";
import { backtrack, solveShifted } from "./newton.ts";
import { conjugateGram, directGram, meanLoss, type RowProblem, rowProblem, typicalSize } from "./robust.ts";

const MOST_STEPS = 500;
/** How much μ falls at a time. */
const SHRINK = 0.05;

interface State {
  readonly gamma: View;
  readonly e: View;
  /** Tends to e/|e|, and to a subgradient where e vanishes. |u| ≤ 1. */
  readonly u: View;
  readonly s: Float64Array;
  /** Room for each row's `a`; see `linearise`. */
  readonly a: Float64Array;
  /** ½·damping·‖γ − origin‖² is added to the loss. */
  readonly damping: number;
  readonly origin: View;
}

/** Sets s. A row's term has the gradient `pull`, and the curvature z ↦ a·z + conj(b·z). */
function linearise(state: State, weights: Float64Array, mu: number): { pull: View; b: View } {
  const { s, a } = state;
  const terms = { pull: uninitialised(s.length), b: uninitialised(s.length) };
  const [e, u, pull, b] = [state.e, state.u, terms.pull, terms.b].map(pairsOf);
  for (let i = 0, re = 0, im = 1; i < s.length; i++, re += 2, im += 2) {
    s[i] = Math.sqrt(e[re] * e[re] + e[im] * e[im] + mu * mu);
    const inverse = 1 / s[i];
    const weight = weights[i] * inverse;
    const half = 0.5 * weight * inverse;
    pull[re] = weight * e[re];
    pull[im] = weight * e[im];
    a[i] = weight - half * (u[re] * e[re] + u[im] * e[im]);
    b[re] = half * (u[im] * e[im] - u[re] * e[re]);
    b[im] = half * (u[re] * e[im] + u[im] * e[re]);
  }
  return terms;
}

/** The lower triangle of the real matrix of the form δᴴ·A·δ + Re(δᵀ·B·δ). */
function realForm(a: View, b: View): View {
  const form = zeros(2 * a.rows, 2 * a.rows);
  for (let k = 0; k < a.rows; k++) {
    for (let j = k; j < a.rows; j++) {
      form.setParts(2 * j, 2 * k, a.re(j, k) + b.re(j, k), 0);
      form.setParts(2 * j, 2 * k + 1, -a.im(j, k) - b.im(j, k), 0);
      form.setParts(2 * j + 1, 2 * k, a.im(j, k) - b.im(j, k), 0);
      form.setParts(2 * j + 1, 2 * k + 1, a.re(j, k) - b.re(j, k), 0);
    }
  }
  return form;
}

/** The change in Σw·s when e becomes e − t·d, in a form that an outlier's large s cannot swamp. */
function changeAlong(state: State, direction: View, weights: Float64Array, mu: number, t: number): number {
  const { s } = state;
  const [e, d] = [pairsOf(state.e), pairsOf(direction)];
  let sum = 0;
  for (let i = 0, re = 0, im = 1; i < s.length; i++, re += 2, im += 2) {
    const x = e[re] - t * d[re];
    const y = e[im] - t * d[im];
    sum +=
      (weights[i] * (d[re] * (x + e[re]) + d[im] * (y + e[im]))) /
      (s[i] + Math.sqrt(x * x + y * y + mu * mu));
  }
  return -t * sum;
}

/** Solves s·u = e, linearised along e − d, for u, and draws it back into the unit disc. */
function updateDual(state: State, direction: View): void {
  const { s } = state;
  const [e, u, d] = [state.e, state.u, direction].map(pairsOf);
  for (let i = 0, re = 0, im = 1; i < s.length; i++, re += 2, im += 2) {
    const fall = (e[re] * d[re] + e[im] * d[im]) / s[i];
    const x = e[re] - d[re] + fall * u[re];
    const y = e[im] - d[im] + fall * u[im];
    const inverse = 1 / Math.max(s[i], Math.sqrt(x * x + y * y));
    u[re] = x * inverse;
    u[im] = y * inverse;
  }
}

/** Takes one step, and returns the decrease that its slope promised: Newton's decrement. */
function newtonStep({ q, weights }: RowProblem, state: State, mu: number): number {
  const { pull, b } = linearise(state, weights, mu);
  const { damping } = state;
  const away = clone(state.gamma);
  addScaled(away, state.origin, -1);
  const downhill = product(q.adjoint(), pull);
  addScaled(downhill, away, -damping);
  const gram = conjugateGram(q, state.a);
  for (let j = 0; j < gram.rows; j++) gram.setParts(j, j, gram.re(j, j) + damping, 0);
  const g = splitRows(downhill);
  const { step } = solveShifted(realForm(gram, directGram(q, b)), g, 1e-15);
  const decrement = dot(g, step).re;
  const delta = joinRows(step);
  const direction = product(q, delta);
  const dampingChange = (t: number) => damping * t * (dot(away, delta).re + (t / 2) * sumOfSquares(delta));
  const length = backtrack(
    (t) => changeAlong(state, direction, weights, mu, t) + dampingChange(t),
    -decrement,
  );
  updateDual(state, direction);
  addScaled(state.gamma, delta, length);
  addScaled(state.e, direction, -length);
  return decrement;
}

/** Minimises Σw|e| from γ, which it overwrites. With a `stiffness` of 1, γ is held back by the loss's mean curvature. */
export function minimiseAbsolute(
  problem: RowProblem,
  gamma: View,
  control: Control,
  stiffness = 0,
): Solution {
  const { tolerance, maxEvaluations = MOST_STEPS } = control;
  const { rows: n, columns: p } = problem.q;
  const e = residualAt(problem, gamma);
  const damping = stiffness / Math.max(typicalSize(e, p), problem.resolution);
  const [s, a] = [new Float64Array(n), new Float64Array(n)];
  const state = { gamma, e, u: zeros(n), s, a, damping, origin: clone(gamma) };
  let mu = Math.max(0.1 * typicalSize(e, p), problem.resolution);
  for (let steps = 0; steps < maxEvaluations; steps++) {
    const decrement = withScratch(() => newtonStep(problem, state, mu));
    if (!(decrement <= p * mu)) continue;
    const finalMu = Math.max(tolerance * typicalSize(e, p), problem.resolution);
    if (mu > 2 * finalMu) {
      mu = Math.max(SHRINK * mu, finalMu);
      residualAt(problem, gamma, e); // sheds the rounding errors of larger steps
    } else if (decrement <= 0.1 * mu) return { gamma, converged: true };
  }
  return { gamma, converged: false };
}

const absoluteLoss = (stiffness: number, damped?: Loss): Loss => ({
  type: "matrix",
  solve: (basis, control, rows) =>
    minimiseAbsolute(rowProblem(basis, rows), control.start ?? projection(basis), control, stiffness),
  value: (evaluation) => meanLoss(evaluation, (size) => size),
  damped,
});

/**
 * A linearisation of real errors has its minimum on a corner, where the loss itself may have it on a curved crease.
 * Steps to that corner overshoot for ever, and damped ones do not: they are prox-linear steps.
 */
export const MAE = /* @__PURE__ */ absoluteLoss(0, /* @__PURE__ */ absoluteLoss(1));
