import { copy, divide } from "../blas/entrywise.ts";
import { withScratch } from "../core/arena.ts";
import { planEntries, planTransform } from "../fourier/transform.ts";
import { type Matrix, type MatrixLike, toMatrix } from "./matrix.ts";
import { stageFinite } from "./operands.ts";
import { finiteResult } from "./results.ts";

function transformColumns(name: "fft" | "ifft", source: MatrixLike): Matrix {
  return withScratch(() => {
    const x = stageFinite(`${name}: x`, source, (m, n) => m * n + planEntries(m));
    if (x.isEmpty) return toMatrix(x);
    const transform = planTransform(x.rows);
    if (name === "ifft") {
      copy(x, x.conjugate());
      divide(x, x.rows);
    }
    for (let j = 0; j < x.columns; j++) transform(x.column(j));
    if (name === "ifft") copy(x.conjugate(), x);
    return finiteResult(`${name}: the result`, x);
  });
}

/** The discrete Fourier transform of each column, Xₖ = Σₜ xₜ·e^(−2πikt/n), in O(n log n) for any n. */
export const fft = (x: MatrixLike): Matrix => transformColumns("fft", x);

/** The inverse of `fft`: xₜ = Σₖ Xₖ·e^(2πikt/n)/n for each column. */
export const ifft = (x: MatrixLike): Matrix => transformColumns("ifft", x);
