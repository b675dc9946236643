// The imaginary parts of a Hermitian factor's diagonal are not referenced, so they may hold anything.
import { zhegst, zhesvx, zhetri, zhpgst, zhptri } from "@argand/linalg/lapack";
import { expect, test } from "vitest";

const full = (junk) => Float64Array.of(4, junk, 1, 2, 0, 0, 5, junk);
const packed = (junk) => Float64Array.of(4, junk, 1, 2, 5, junk);
const ipiv = Int32Array.of(1, 2);

function after(array, run) {
  expect(run(array).info).toBe(0);
  return array;
}

test.each(
  Object.entries({
    zhetri: (junk) => after(full(junk), (a) => zhetri("L", 2, a, 2, ipiv)),
    zhptri: (junk) => after(packed(junk), (ap) => zhptri("L", 2, ap, ipiv)),
    zhegst: (junk) => after(full(junk), (a) => zhegst(1, "L", 2, a, 2, full(junk), 2)),
    zhpgst: (junk) => after(packed(junk), (ap) => zhpgst(2, "L", 2, ap, packed(junk))),
    zhesvx: (junk) =>
      after(new Float64Array(4), (x) => {
        const [b, ferr, berr] = [Float64Array.of(1, 2, 3, 4), new Float64Array(1), new Float64Array(1)];
        return zhesvx("F", "L", 2, 1, full(junk), 2, full(junk), 2, ipiv, b, 2, x, 2, ferr, berr);
      }),
  }),
)("%s ignores them", (_name, run) => {
  for (const junk of [7, Number.NaN]) expect(run(junk)).toEqual(run(0));
});
