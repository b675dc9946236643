import { Matrix } from "@argand/linalg";
import { seededRandom } from "../../probability/random.ts";

/**
 * Rows of series in which each is noise plus a turned multiple of its parent, `link` in modulus. The graph is the tree of
 * parents: by default a chain. Every series has a variance of `unit`².
 */
export function treeSample(
  rows,
  columns,
  { seed = 1, link = 0.5, isReal = false, parent = (j) => j - 1, unit = 1 } = {},
) {
  const { normal } = seededRandom(seed);
  const data = new Float64Array(2 * rows * columns);
  for (let j = 0; j < columns; j++) {
    const weight = parent(j) < 0 ? 0 : link;
    const [c, s] = isReal ? [weight, 0] : [weight * Math.cos(j), weight * Math.sin(j)];
    const noise = unit * Math.sqrt((1 - weight ** 2) / (isReal ? 1 : 2));
    for (let i = 0; i < rows; i++) {
      const [at, from] = [2 * (i + rows * j), 2 * (i + rows * Math.max(0, parent(j)))];
      const [re, im] = [data[from], data[from + 1]];
      data[at] = c * re - s * im + noise * normal();
      data[at + 1] = isReal ? 0 : c * im + s * re + noise * normal();
    }
  }
  return Matrix.fromColumnMajor(rows, columns, data);
}
