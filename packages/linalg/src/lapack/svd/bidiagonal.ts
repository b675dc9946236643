// A lower bidiagonal matrix is the transpose of an upper one, so its U and V change places.
import { iterateToSvd } from "../../bidiagonal/iterate.ts";
import { type Call, double, real, single } from "../convention/call.ts";
import { triangleOf } from "../convention/options.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import { stageBidiagonal, withContiguousColumns } from "./operands.ts";

function bdsqr(
  call: Call,
  uplo: Uplo,
  n: number,
  ncvt: number,
  nru: number,
  ncc: number,
  d: Reals,
  e: Reals,
  vt: Reals,
  ldvt: number,
  u: Reals,
  ldu: number,
  c: Reals,
  ldc: number,
): Info {
  const upper = triangleOf(call, uplo) === "upper";
  call.sizes({ n, ncvt, nru, ncc });
  const b = stageBidiagonal(call.inOut, d, e, n);
  const byV = [call.inOut.matrix({ vt, ldvt }, ncvt > 0 ? n : 0, ncvt).transpose()];
  const byU = [
    call.inOut.matrix({ u, ldu }, nru, n),
    call.inOut.matrix({ c, ldc }, ncc > 0 ? n : 0, ncc).transpose(),
  ];
  const info = withContiguousColumns(byU, byV, (left, right) =>
    upper ? iterateToSvd(b, left, right) : iterateToSvd(b, right, left),
  );
  return { info };
}
/** SVD of a real bidiagonal matrix to high relative accuracy, by Demmel–Kahan QR iteration, also for values alone. */
export const zbdsqr = /* @__PURE__ */ double("zbdsqr", bdsqr);
/** {@link zbdsqr} in single precision. */
export const cbdsqr = /* @__PURE__ */ single("cbdsqr", bdsqr);
/** SVD of a bidiagonal matrix with real vectors, by Demmel–Kahan QR iteration, also for values alone. */
export const dbdsqr = /* @__PURE__ */ real("dbdsqr", bdsqr);
