import { normals } from "../../data/examples.mjs";
import { Matrix } from "../../dist/linalg.js";
import { openNative } from "../lapack/native.mjs";
import { assertClose, timed } from "./measure.mjs";

export const title = "Dense linear algebra";

const reference = openNative("reference");
const random = (n, seed) => Float64Array.from({ length: 2 * n * n }, normals(seed));

function multiply(n) {
  const contenders = () => {
    const [a, b] = [random(n, 1), random(n, 2)];
    const native = () => {
      const c = new Float64Array(2 * n * n);
      reference.zgemm("N", "N", n, n, n, { re: 1, im: 0 }, a, n, b, n, { re: 0, im: 0 }, c, n);
      return c;
    };
    const expected = native();
    const check = (c) => assertClose(c, expected, 1e-12);
    return {
      Argand: timed({
        run: () => Matrix.fromColumnMajor(n, n, a).times(Matrix.fromColumnMajor(n, n, b)).data,
        check,
      }),
      reference: timed({ run: native, check }),
    };
  };
  return { name: `multiply, n = ${n}`, targets: { reference: 2.2 }, contenders };
}

export const jobs = [multiply(800)];
