// The eigenproblem of a real symmetric tridiagonal matrix.
import { iterateToSvd } from "../../bidiagonal/iterate.ts";
import { addMixedProduct, copyReal } from "../../blas/real.ts";
import { tridiagonalLdlInPlace } from "../../cholesky/tridiagonal.ts";
import { realZeros, storedParts } from "../../core/real-view.ts";
import { zeros } from "../../core/view.ts";
import { knownReduction } from "../../hermitian/reduction.ts";
import { byDivideAndConquer } from "../../tridiagonal/divide.ts";
import { scaledBlock, tridiagonalEigen } from "../../tridiagonal/eigen.ts";
import { inverseIteration } from "../../tridiagonal/inverse-iteration.ts";
import { byQrIteration } from "../../tridiagonal/qr-iteration.ts";
import type { Method, Tridiagonal } from "../../tridiagonal/tridiagonal.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Info, Reals } from "../convention/types.ts";
import { type BasisJob, basisJobOf, type VectorJob } from "../convention/vectors.ts";
import { runsOf } from "./blocks.ts";
import {
  driveAll,
  driveRobust,
  type Range,
  type RobustArguments,
  rangeOptions,
  type Selected,
  vectorEntries,
} from "./driver.ts";
import { startTransformation } from "./problems.ts";

function stageTridiagonal(call: Call, n: number, d: Reals, e: Reals): Tridiagonal {
  call.sizes({ n });
  return { d: call.in.reals({ d }, n), e: call.in.reals({ e }, n - 1) };
}

const steqr =
  (method: Method) =>
  (call: Call, compz: BasisJob, n: number, d: Reals, e: Reals, z: Reals, ldz: number): Info => {
    const job = basisJobOf(call, { compz });
    const t = stageTridiagonal(call, n, d, e);
    if (job !== "N") call.needs(vectorEntries(n, n) + (job === "V" ? n * n : 0));
    const q = job === "V" ? call.in.matrix({ z, ldz }, n, n) : undefined;
    return driveAll(call, { n, reduce: () => knownReduction(t, q) }, method, job !== "N", {
      w: d,
      z: { z, ldz },
    });
  };
/** Every eigenpair of a real symmetric tridiagonal matrix, by the implicit QL or QR iteration. */
export const zsteqr = /* @__PURE__ */ double("zsteqr", /* @__PURE__ */ steqr(byQrIteration));
/** {@link zsteqr} in single precision. */
export const csteqr = /* @__PURE__ */ single("csteqr", /* @__PURE__ */ steqr(byQrIteration));
/** As `zsteqr`, by divide and conquer. */
export const zstedc = /* @__PURE__ */ double("zstedc", /* @__PURE__ */ steqr(byDivideAndConquer));
/** {@link zstedc} in single precision. */
export const cstedc = /* @__PURE__ */ single("cstedc", /* @__PURE__ */ steqr(byDivideAndConquer));

function laed0(
  call: Call,
  qsiz: number,
  n: number,
  d: Reals,
  e: Reals,
  q: Reals,
  ldq: number,
  _qstore: Reals,
  ldqs: number,
): Info {
  call.within({ qsiz }, Number.isInteger(n) ? Math.max(0, n) : 0);
  const t = stageTridiagonal(call, n, d, e);
  const [basis, result] = [call.in.matrix({ q, ldq }, qsiz, n), call.out.matrix({ q, ldq }, qsiz, n)];
  call.within({ ldqs }, Math.max(1, n));
  const { values, vectors } = tridiagonalEigen(t, byDivideAndConquer, true);
  call.out.reals({ d }, n).set(values);
  if (vectors) addMixedProduct(result, basis, vectors);
  return { info: vectors ? 0 : n };
}
/** As `zstedc`, for a Q with more rows than columns; `qstore` is not used. */
export const zlaed0 = /* @__PURE__ */ double("zlaed0", laed0);
/** {@link zlaed0} in single precision. */
export const claed0 = /* @__PURE__ */ single("claed0", laed0);

function stegr(
  call: Call,
  jobz: VectorJob,
  range: Range,
  n: number,
  d: Reals,
  e: Reals,
  ...rest: RobustArguments
): Selected {
  const options = rangeOptions(call, jobz, range, n, rest);
  const t = stageTridiagonal(call, n, d, e);
  return driveRobust(call, { n, reduce: () => knownReduction(t) }, options, rest);
}
/** Selected eigenpairs by relatively robust representations, or by divide and conquer where that is faster or they fail. */
export const zstegr = /* @__PURE__ */ double("zstegr", stegr);
/** {@link zstegr} in single precision. */
export const cstegr = /* @__PURE__ */ single("cstegr", stegr);

function stein(
  call: Call,
  n: number,
  d: Reals,
  e: Reals,
  m: number,
  w: Reals,
  iblock: Int32Array,
  isplit: Int32Array,
  z: Reals,
  ldz: number,
  ifail: Int32Array,
): Info {
  const t = stageTridiagonal(call, n, d, e);
  call.within({ m }, 0, n);
  const [values, columns] = [call.in.reals({ w }, m), call.out.matrix({ z, ldz }, n, m)];
  const [blocks, failed] = [call.in.integers({ iblock }, m), call.out.integers({ ifail }, m)];
  const falls = values.some((value, k) => k > 0 && blocks[k] === blocks[k - 1] && value < values[k - 1]);
  call.require({ w }, !falls, "rise within each block");
  const vectors = realZeros(n, m);
  const failures = runsOf(call, n, blocks, isplit).flatMap(({ first, last, start, end }) => {
    const block = scaledBlock(t, start, end);
    const scaled = values.slice(first, last).map((value) => value / block.unit);
    const part = vectors.block(start, first, end - start, last - first);
    return inverseIteration(block, scaled, part, call.machine.epsilon).map((k) => first + k + 1);
  });
  copyReal(storedParts(columns)[0], vectors);
  failed.set(failures);
  return { info: failures.length };
}
/** Eigenvectors of a real symmetric tridiagonal matrix for given eigenvalues, by inverse iteration. */
export const zstein = /* @__PURE__ */ double("zstein", stein);
/** {@link zstein} in single precision. */
export const cstein = /* @__PURE__ */ single("cstein", stein);

function pteqr(call: Call, compz: BasisJob, n: number, d: Reals, e: Reals, z: Reals, ldz: number): Info {
  const job = basisJobOf(call, { compz });
  const t = stageTridiagonal(call, n, d, e);
  const q =
    job === "V" ? call.inOut.matrix({ z, ldz }, n, n) : startTransformation(call, n, job === "I", { z, ldz });
  const below = zeros(t.e.length);
  for (const [i, entry] of t.e.entries()) below.setParts(i, 0, entry, 0);
  const failed = tridiagonalLdlInPlace({ diagonal: t.d, below });
  if (failed >= 0) return { info: failed + 1 };
  // T = Bᵀ·B for the upper bidiagonal B = √D·Lᵀ, so its eigenvectors are B's right singular vectors.
  const roots = t.d.map(Math.sqrt);
  const unconverged = iterateToSvd(
    { d: roots, e: t.e.map((_, i) => below.re(i) * roots[i]) },
    [],
    q ? [q] : [],
  );
  if (unconverged > 0) return { info: n + unconverged };
  call.out.reals({ d }, n).set(roots.map((root) => root * root));
  return { info: 0 };
}
/** Every eigenpair of a positive definite tridiagonal matrix, largest first, to high relative accuracy. */
export const zpteqr = /* @__PURE__ */ double("zpteqr", pteqr);
/** {@link zpteqr} in single precision. */
export const cpteqr = /* @__PURE__ */ single("cpteqr", pteqr);
