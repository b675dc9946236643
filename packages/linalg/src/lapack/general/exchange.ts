import { swapRows } from "../../blas/permute.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Reals } from "../convention/types.ts";

function laswp(
  call: Call,
  n: number,
  a: Reals,
  lda: number,
  k1: number,
  k2: number,
  ipiv: Int32Array,
  incx: number,
): void {
  call.require({ n }, Number.isInteger(n), "be an integer"); // blocked callers pass a negative one for no columns
  call.within({ lda, k1 }, 1);
  call.within({ k2 }, 0, lda);
  call.require({ incx }, Number.isInteger(incx), "be an integer");
  if (n <= 0 || k2 < k1 || incx === 0) return;
  const stride = Math.abs(incx);
  const stored = call.in.integers({ ipiv }, k1 + (k2 - k1) * stride);
  const partners = new Int32Array(k2 - k1 + 1).map((_, i) => stored[k1 - 1 + i * stride]);
  const stray = partners.find((row) => row < 1 || row > lda);
  call.require(
    { ipiv: stray },
    stray === undefined,
    `be a row number from 1 to ${lda} in each entry that is used`,
  );
  // A's height is not an argument, so only the rows down to the lowest one that moves are staged.
  const matrix = call.inOut.matrix(
    { a, lda },
    partners.reduce((lowest, row) => Math.max(lowest, row), k2),
    n,
  );
  const swaps = partners.map((row, i) => row - k1 - i);
  swapRows(matrix.rowRange(k1 - 1), swaps, incx > 0 ? "forward" : "backward");
}
/** Exchanges each row from `k1` to `k2` with the row that `ipiv` names; last first if `incx` is negative. */
export const zlaswp = /* @__PURE__ */ double("zlaswp", laswp);
/** {@link zlaswp} in single precision. */
export const claswp = /* @__PURE__ */ single("claswp", laswp);
