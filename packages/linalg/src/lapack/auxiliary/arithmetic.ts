// Scaling, division, and products with a real matrix.
import { divide, scale } from "../../blas/entrywise.ts";
import { addMixedProduct } from "../../blas/real.ts";
import { endRow, firstRow, general, type Structured } from "../../linear-system/structured.ts";
import { type Complex, over } from "../../scalar/complex.ts";
import { SAFE_MINIMUM } from "../../scalar/machine.ts";
import { type Call, double, single } from "../convention/call.ts";
import { whole } from "../convention/layout.ts";
import { countOf, excused, stageLoosely, wholeOf } from "../convention/loose.ts";
import type { Info, Letter, Reals } from "../convention/types.ts";

/** General, lower, upper, Hessenberg; the lower or the upper half of a symmetric band; a band as `zgbtrf` takes it. */
type StorageType = "G" | "L" | "U" | "H" | "B" | "Q" | "Z";

/** Numbers in range whose product is to/from. All lie on one side of 1, so no partial product overshoots. */
function factorsOfRatio(to: number, from: number): number[] {
  const size = Math.abs(to / from);
  const inRange = size >= SAFE_MINIMUM && size <= Number.MAX_VALUE;
  if (inRange || to === 0 || !Number.isFinite(to) || !Number.isFinite(from)) return [to / from];
  const step = size > 1 ? 2 ** 1000 : 2 ** -1000;
  const rest =
    Math.abs(to / step) >= SAFE_MINIMUM ? factorsOfRatio(to / step, from) : factorsOfRatio(to, from * step);
  return [step, ...rest];
}

function stageByType(
  call: Call,
  type: StorageType,
  kl: number,
  ku: number,
  m: number,
  n: number,
  a: Reals,
  lda: number,
): Structured {
  const symmetric = type === "B" || type === "Q";
  call.sizes({ m, n });
  if (symmetric) call.require({ n }, n === m, "equal m");
  if (!symmetric && type !== "Z") {
    const [below, above] = [type === "U" ? 0 : type === "H" ? 1 : m, type === "L" ? 0 : n];
    return general(call.inOut.part({ a, lda }, { rows: m, columns: n, below, above }), below, above);
  }
  call.within({ kl }, 0, Math.max(m - 1, 0));
  call.within({ ku }, 0, Math.max(n - 1, 0));
  if (symmetric) call.require({ ku }, ku === kl, "equal kl");
  const [below, above] = [type === "Q" ? 0 : kl, type === "B" ? 0 : ku];
  const stored = { rows: m, columns: n, below, above: type === "Z" ? kl + ku : above };
  return general(call.inOut.band({ a, lda }, stored), below, above);
}

function lascl(
  call: Call,
  type: Letter<StorageType>,
  kl: number,
  ku: number,
  cfrom: number,
  cto: number,
  m: number,
  n: number,
  a: Reals,
  lda: number,
): Info {
  const letter = call.letter({ type }, "G", "L", "U", "H", "B", "Q", "Z");
  call.require(
    { cfrom },
    typeof cfrom === "number" && Math.abs(cfrom) > 0,
    "be a number other than 0 and NaN",
  );
  call.require({ cto }, typeof cto === "number" && !Number.isNaN(cto), "be a number other than NaN");
  const matrix = stageByType(call, letter, kl, ku, m, n, a, lda);
  for (const factor of factorsOfRatio(cto, cfrom)) {
    for (let j = 0; j < Math.min(n, m + matrix.above); j++)
      scale(matrix.view.column(j, firstRow(matrix, j), endRow(matrix, j)), factor);
  }
  return { info: 0 };
}
/** Multiplies A by cto/cfrom, and overflows or underflows only if the result does. */
export const zlascl = /* @__PURE__ */ double("zlascl", lascl);
/** {@link zlascl} in single precision. */
export const clascl = /* @__PURE__ */ single("clascl", lascl);

function drscl(call: Call, n: number, sa: number, sx: Reals, incx: number): void {
  const length = countOf(call, { n });
  call.reals({ sa });
  divide(call.inOut.vector({ sx, incx }, length), sa);
}
/** Divides a vector by a real number, and overflows or underflows only if the result does. */
export const zdrscl = /* @__PURE__ */ double("zdrscl", drscl);
/** {@link zdrscl} in single precision. */
export const csrscl = /* @__PURE__ */ single("csrscl", drscl);

function ladiv(call: Call, x: Complex, y: Complex): Complex {
  call.complexes({ x, y });
  return over(x, y);
}
/** The quotient x/y, which overflows only if its value does. */
export const zladiv = /* @__PURE__ */ double("zladiv", ladiv);
/** {@link zladiv} in single precision. */
export const cladiv = /* @__PURE__ */ single("cladiv", ladiv);

function lacrm(
  call: Call,
  m: number,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  c: Reals,
  ldc: number,
): void {
  const shape = wholeOf(call, m, n);
  const order = shape.columns;
  const left = stageLoosely(call.in, { a, lda }, shape);
  const right = call.in.realMatrix(excused({ b, ldb }, whole(order, order)), order, order);
  addMixedProduct(stageLoosely(call.out, { c, ldc }, shape), left, right);
}
/** C = A·B for a complex A and a real square B. */
export const zlacrm = /* @__PURE__ */ double("zlacrm", lacrm);
/** {@link zlacrm} in single precision. */
export const clacrm = /* @__PURE__ */ single("clacrm", lacrm);

function larcm(
  call: Call,
  m: number,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  c: Reals,
  ldc: number,
): void {
  const shape = wholeOf(call, m, n);
  const order = shape.rows;
  const left = call.in.realMatrix(excused({ a, lda }, whole(order, order)), order, order);
  const right = stageLoosely(call.in, { b, ldb }, shape);
  addMixedProduct(stageLoosely(call.out, { c, ldc }, shape).transpose(), right.transpose(), left.transpose());
}
/** C = A·B for a real square A and a complex B. */
export const zlarcm = /* @__PURE__ */ double("zlarcm", larcm);
/** {@link zlarcm} in single precision. */
export const clarcm = /* @__PURE__ */ single("clarcm", larcm);
