// The future of a series: its mean, the mean's derivatives, and the errors that pile up about it.
import { ArgandError } from "@argand/linalg";
import type { PredictorDesign } from "@argand/tables";
import { counted } from "@argand/tables/print";
import { linearPredictor } from "../estimate/rows.ts";
import { addSpreads, multiplySpread, type Spread, stretch } from "../estimate/spread.ts";
import { type LinearModel, type Means, unscaled } from "../fit/predict.ts";
import { applyScales } from "../fit/scaling.ts";
import { differenced, divideInPlace, multiplyInPlace, type Polynomial } from "./polynomials.ts";
import { type ArimaState, polynomialsOf } from "./state.ts";

/** Past values followed by `steps` zeros. */
function padded(past: ArrayLike<number>, steps: number): Float64Array {
  const values = new Float64Array(past.length + 2 * steps);
  values.set(past);
  return values;
}

/** What past errors add to each future step through θ(B). */
function carriedOver(past: ArrayLike<number>, ma: Polynomial, steps: number): Float64Array {
  const values = padded(past, steps);
  multiplyInPlace(values, ma);
  return values.subarray(past.length);
}

/** The error of step i is Σⱼ ψⱼ·eᵢ₋ⱼ. */
export function piledUp(psi: Float64Array, weights: Float64Array | null): Means["noise"] {
  const term = (j: number, errors: Spread) => multiplySpread(errors, { re: psi[2 * j], im: psi[2 * j + 1] });
  const sums: Spread[] = [];
  return (i, errors) => {
    if (weights) {
      if (weights.subarray(0, i + 1).includes(0)) return null;
      const terms = Array.from({ length: i + 1 }, (_, j) => stretch(term(j, errors), weights[i - j] ** -0.5));
      return terms.reduce(addSpreads);
    }
    for (let j = sums.length; j <= i; j++)
      sums.push(j === 0 ? errors : addSpreads(sums[j - 1], term(j, errors)));
    return sums[i];
  };
}

/** The means of the steps that follow a series, one for each row of future regressors. */
export function continueSeries(
  model: LinearModel,
  { orders, levels, errors, jacobian }: ArimaState,
  future: Pick<PredictorDesign, "x" | "weights">,
): Means {
  const [p, d, q] = orders;
  if (!levels) {
    throw new ArgandError(
      "model",
      `A forecast starts from the last ${counted(p + d, "row")} of the series, but a gap lies among them. Fill it, or end the series before it.`,
    );
  }
  const { rows: steps, columns: k } = future.x;
  const x = model.scaling ? { ...future.x, data: applyScales(future.x.data, model.scaling.x) } : future.x;
  const { regression, integrated, ma } = polynomialsOf(k, orders, model.columns, model.coefficients);

  const path = padded(levels, steps);
  const carried = carriedOver(errors, ma, steps);
  path.set(
    linearPredictor(x, regression).map((part, at) => part + carried[at]),
    levels.length,
  );
  divideInPlace(path, integrated, p + d);
  const overflow = path.findIndex((part) => !Number.isFinite(part));
  if (overflow >= 0) {
    throw new ArgandError(
      "model",
      `The forecast overflows at step ${(overflow >> 1) - p - d + 1}. Use a shorter horizon, or a stationary model.`,
    );
  }

  // φ(B)(1 − B)ᵈ·∂y/∂βⱼ = (column j of the model) + θ(B)·∂e/∂βⱼ, where only past errors depend on β.
  const [w, e] = [differenced(path, d), padded(errors, steps)];
  function columnOf(j: number): Float64Array {
    if (j < k) return x.data.subarray(2 * j * steps);
    return j < k + p ? w.subarray(2 * (p + d - (j - k + 1))) : e.subarray(2 * (q - (j - k - p + 1)));
  }
  const data = new Float64Array(2 * steps * model.columns.length);
  model.columns.forEach((j, position) => {
    const column = columnOf(j);
    const throughErrors = carriedOver(jacobian.slice(2 * q * position, 2 * q * (position + 1)), ma, steps);
    const derivative = throughErrors.map((part, at) => column[at] - part);
    divideInPlace(derivative, integrated);
    data.set(derivative, 2 * steps * position);
  });

  const psi = padded(ma, steps);
  divideInPlace(psi, integrated);
  return {
    means: unscaled(model, path.subarray(levels.length)),
    x: { rows: steps, columns: model.columns.length, data },
    noise: piledUp(psi, future.weights),
  };
}
