// The direct part of the QZ algorithm (Moler and Stewart 1973, "An algorithm for generalized matrix eigenvalue problems").
import { clearBelowDiagonal } from "../blas/entrywise.ts";
import { withScratch } from "../core/arena.ts";
import type { Span } from "../core/span.ts";
import { uninitialised } from "../core/view.ts";
import { qrInPlace } from "../qr/factor.ts";
import { applyQ } from "../qr/unitary.ts";
import { isZero } from "../scalar/complex.ts";
import { type Pencil, zeroInA, zeroInB } from "./pencil.ts";

/** Makes B triangular, where the pencil is so already outside the span. */
export function triangulariseB({ a, b, q }: Pencil, { start, end }: Span): void {
  withScratch(() => {
    const [rows, taus] = [b.rowRange(start, end).columnRange(start), uninitialised(end - start)];
    qrInPlace(rows, taus);
    applyQ(rows, taus, a.rowRange(start, end).columnRange(start), "adjoint");
    applyQ(rows, taus, q.columnRange(start, end).adjoint(), "adjoint");
    clearBelowDiagonal(rows);
  });
}

/** Makes A Hessenberg within the span. Each rotation of rows spoils the triangle B, and one of columns mends it. */
export function reduceToHessenbergTriangular(pencil: Pencil, { start, end }: Span): void {
  for (let j = start; j < end - 2; j++) {
    for (let i = end - 1; i > j + 1; i--) {
      if (isZero(pencil.a.get(i, j))) continue;
      zeroInA(pencil, i, j);
      zeroInB(pencil, i, i - 1, end);
    }
  }
}
