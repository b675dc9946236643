// A lower bidiagonal matrix is the transpose of an upper one, so its U and V change places.

import { divideAndConquer } from "../../bidiagonal/divide.ts";
import { iterateToSvd } from "../../bidiagonal/iterate.ts";
import { bidiagonalSvd } from "../../bidiagonal/svd.ts";
import { type Call, double, real, single } from "../convention/call.ts";
import { triangleOf } from "../convention/options.ts";
import type { Info, Letter, Reals, Uplo } from "../convention/types.ts";
import { compactLength, writeCompact } from "./compact.ts";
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
/** SVD of a real bidiagonal matrix to high relative accuracy, by Demmel–Kahan QR iteration, or for values alone by dqds. */
export const zbdsqr = /* @__PURE__ */ double("zbdsqr", bdsqr);
/** {@link zbdsqr} in single precision. */
export const cbdsqr = /* @__PURE__ */ single("cbdsqr", bdsqr);
/** SVD of a bidiagonal matrix with real vectors, by Demmel–Kahan QR iteration, or for values alone by dqds. */
export const dbdsqr = /* @__PURE__ */ real("dbdsqr", bdsqr);

function bdsdc(
  call: Call,
  uplo: Uplo,
  compq: Letter<"N" | "P" | "I">,
  n: number,
  d: Reals,
  e: Reals,
  u: Reals,
  ldu: number,
  vt: Reals,
  ldvt: number,
  q: Reals,
  iq: Int32Array,
): Info {
  const upper = triangleOf(call, uplo) === "upper";
  const job = call.letter({ compq }, "N", "P", "I");
  call.sizes({ n });
  const b = stageBidiagonal(call.inOut, d, e, n);
  const order = job === "I" ? n : 0;
  const left = call.out.realMatrix({ u, ldu }, order, order);
  const right = call.out.realMatrix({ vt, ldvt }, order, order).transpose();
  if (job === "N") return { info: iterateToSvd(b) };
  if (job === "P") {
    const [records, columns] = [call.out.reals({ q }, compactLength(n)), call.out.integers({ iq }, n)];
    const factored = divideAndConquer(b);
    if (!factored) return { info: 1 };
    b.d.set(factored.values);
    writeCompact(records, columns, factored);
    return { info: 0 };
  }
  const svd = bidiagonalSvd(b, { method: "divide", sides: ["left", "right"] });
  b.d.set(svd.values);
  svd.form(upper ? left : right, "left");
  svd.form(upper ? right : left, "right");
  return { info: svd.unconverged };
}
/** SVD of a real bidiagonal matrix, by divide and conquer. The compact form of `compq` = P is Argand's own. */
export const dbdsdc = /* @__PURE__ */ real("dbdsdc", bdsdc);
