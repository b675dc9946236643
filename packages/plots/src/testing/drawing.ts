import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { seededRandom } from "../../../models/src/probability/random.ts";

export const draw = (spec, more = {}) =>
  Plot.plot({ ...spec, document: parseHTML("<html></html>").document, ...more });

export const all = (figure, selector) => [...figure.querySelectorAll(selector)];

/** What the dots of a drawn plot stand for, read back from their pixels. */
export const dotsOf = (figure) =>
  all(figure, "circle").map((dot) => ({
    re: figure.scale("x").invert(Number(dot.getAttribute("cx"))),
    im: figure.scale("y").invert(Number(dot.getAttribute("cy"))),
  }));

/** The rows of every mark of one kind, such as "line". */
export const rowsOf = (spec, kind) =>
  spec.marks.flat(Number.POSITIVE_INFINITY).flatMap((mark) => (mark?.ariaLabel === kind ? mark.data : []));

/** y = Σ (j + 1)(1 − i)·xⱼ + e, where the parts of e are correlated. */
export function simulate(rows, names = ["a", "b"], unit = 1) {
  const { normal } = seededRandom(7);
  return Array.from({ length: rows }, () => {
    const e = normal();
    const y = { re: e, im: e / 2 + normal() / 3 };
    const row = Object.fromEntries(names.map((name) => [name, { re: normal(), im: normal() }]));
    for (const [j, name] of names.entries()) {
      y.re += (j + 1) * (row[name].re + row[name].im);
      y.im += (j + 1) * (row[name].im - row[name].re);
    }
    return { ...row, y: { re: unit * y.re, im: unit * y.im } };
  });
}
