import { withScratch } from "../../core/arena.ts";
import { uninitialised } from "../../core/view.ts";
import { type Decomposition, decompositionEntries, unscaledValues } from "../../svd/decompose.ts";
import { type Matrix, type MatrixLike, toMatrix } from "../matrix.ts";
import { stageFinite } from "../operands.ts";
import { checkOptions } from "../options.ts";
import { finiteNumbers } from "../results.ts";
import { convergedSvd } from "./decomposition.ts";

/** The options of `svd`. */
export interface SvdOptions {
  /** Make U and V square, rather than giving them min(m, n) columns. Default false. */
  full?: boolean;
}

/** A = U·diag(values)·Vᴴ */
export interface Svd {
  /** The left singular vectors, as orthonormal columns. */
  u: Matrix;
  /** The min(m, n) singular values, largest first. */
  values: number[];
  /** The right singular vectors, as orthonormal columns. This is V, not Vᴴ. */
  v: Matrix;
}

const finiteValues = (name: string, decomposition: Decomposition): number[] =>
  finiteNumbers(`${name}: the largest singular value`, unscaledValues(decomposition));

/** The singular value decomposition, by divide and conquer, or by QR iteration if A is small or that fails. */
export function svd(a: MatrixLike, options: SvdOptions = {}): Svd {
  checkOptions("svd", options, { full: "boolean" });
  return withScratch(() => {
    const matrix = stageFinite("svd: A", a, (m, n) => {
      const count = Math.min(m, n);
      return decompositionEntries(m, n) + (options.full ? m * m + n * n : (m + n) * count) + count ** 2 / 2;
    });
    const { rows, columns } = matrix;
    const [u, v] = [rows, columns].map((order) =>
      uninitialised(order, options.full ? order : Math.min(rows, columns)),
    );
    const decomposition = convergedSvd("svd", matrix, "left", "right");
    const values = finiteValues("svd", decomposition);
    decomposition.left.form(u);
    decomposition.right.form(v);
    return { u: toMatrix(u), values, v: toMatrix(v) };
  });
}

/** The min(m, n) singular values, largest first. */
export function singularValues(a: MatrixLike): number[] {
  return withScratch(() =>
    finiteValues(
      "singularValues",
      convergedSvd("singularValues", stageFinite("singularValues: A", a, decompositionEntries)),
    ),
  );
}
