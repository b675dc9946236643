// The simulated examples, at any size. Each gives x as column-major (re, im) pairs, and y part by part.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

/** Standard normal numbers, by the Box–Muller transform. */
export function normals(seed) {
  const generator = mersenne(seed);
  const uniform = () => 1 - uniformFloat64(generator);
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** y ← y + x·(re + i·im), for column j of x. */
function addColumn(y, x, j, re, im) {
  for (let k = 0, at = j * y.length; k < y.length; k += 2, at += 2) {
    y[k] += x[at] * re - x[at + 1] * im;
    y[k + 1] += x[at] * im + x[at + 1] * re;
  }
}

const parts = (pairs) => ({
  re: pairs.filter((_, k) => k % 2 === 0),
  im: pairs.filter((_, k) => k % 2 === 1),
});

/** y = 10 + 15i + (2 − 1.5i)·x + e. The parts of x are N(10, 10²), and those of e are N(0, 1.5²). */
export function regressionExample(rows) {
  const normal = normals(1);
  const data = Float64Array.from({ length: 2 * rows }, () => 10 + 10 * normal());
  const y = data.map((_, k) => (k % 2 ? 15 : 10) + 1.5 * normal());
  addColumn(y, data, 0, 2, -1.5);
  return { x: { rows, columns: 1, data }, y: parts(y) };
}

/** y = (0.5 − 0.5i)·x1 + (1 + 2i)·x2 + e. Each x and e is u + (1 + i)·v; columns have a mean square of 1. */
export function lassoExample(rows, columns) {
  const normal = normals(1010);
  const draw = (target) => {
    for (let k = 0; k < target.length; k += 2) {
      target[k + 1] = normal();
      target[k] = normal() + target[k + 1];
    }
    return target;
  };
  const data = draw(new Float64Array(2 * rows * columns));
  for (let j = 0; j < columns; j++) {
    const column = data.subarray(2 * j * rows, 2 * (j + 1) * rows);
    const size = Math.sqrt(column.reduce((sum, part) => sum + part * part, 0) / rows);
    column.set(column.map((part) => part / size));
  }
  const y = draw(new Float64Array(2 * rows));
  addColumn(y, data, 0, 0.5, -0.5);
  addColumn(y, data, 1, 1, 2);
  return { x: { rows, columns, data }, y: parts(y) };
}

/**
 * Six sensors in a row. The first hears a wave that turns a tenth of a cycle in a step, sₜ = 0.8·e^(0.2πi)·sₜ₋₁ + e. Each
 * of the others hears 0.8 times its neighbour, a step later, plus noise. The parts of all noise are N(0, 1).
 */
export function sensorExample(rows) {
  const [normal, lead, sensors] = [normals(3), 50, 6];
  const series = Array.from({ length: sensors }, () =>
    Float64Array.from({ length: 2 * (lead + rows) }, normal),
  );
  const [re, im] = [0.8 * Math.cos(0.2 * Math.PI), 0.8 * Math.sin(0.2 * Math.PI)];
  const [first] = series;
  for (let k = 2; k < first.length; k += 2) {
    first[k] += re * first[k - 2] - im * first[k - 1];
    first[k + 1] += re * first[k - 1] + im * first[k - 2];
  }
  for (let j = 1; j < sensors; j++)
    for (let k = 2; k < first.length; k++) series[j][k] += 0.8 * series[j - 1][k - 2];
  const kept = series.map((values) => values.subarray(2 * lead));
  return {
    y: parts(kept[0]),
    x: { rows, data: Float64Array.from(kept.slice(1).flatMap((values) => [...values])) },
  };
}

/** Z = 12 + par(450, 1/(3e-6·(2πif)^0.88)) from 0.1 Hz to 1 MHz, with an error of 0.5% of |Z| in each part. */
export function impedanceExample(rows) {
  const normal = normals(7);
  const f = Float64Array.from({ length: rows }, (_, i) => 10 ** (-1 + (7 * i) / (rows - 1)));
  const [re, im] = [new Float64Array(rows), new Float64Array(rows)];
  f.forEach((frequency, i) => {
    const [size, angle] = [3e-6 * (2 * Math.PI * frequency) ** 0.88, (0.88 * Math.PI) / 2];
    const [g, b] = [1 / 450 + size * Math.cos(angle), size * Math.sin(angle)];
    const z = [12 + g / (g * g + b * b), -b / (g * g + b * b)];
    [re[i], im[i]] = z.map((part) => part + 0.005 * Math.hypot(...z) * normal());
  });
  return { f, Z: { re, im } };
}
