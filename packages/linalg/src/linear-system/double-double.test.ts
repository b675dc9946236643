import { expect, test } from "vitest";
import { stage } from "../blas/transfer.ts";
import { read, withBorders } from "../testing/border.ts";
import { entry, multiply, scaled } from "../testing/dense.ts";
import { random } from "../testing/generate.ts";
import { addToDoubled, doubled, doubledResidualInto } from "./double-double.ts";
import { general } from "./structured.ts";

/** x·2²⁰⁰, which is an integer for every number used here. */
const exact = (x) => BigInt(x * 2 ** 200);

test.each([1, 2 ** 1015])(
  "a residual that cancels is right to twice the precision, with entries of size %d",
  (size) => {
    const n = 30;
    const [a, head, tail] = [random(n, n), random(n, 1, 2), scaled(random(n, 1, 3), 2 ** -54)];
    const b = multiply(a, head);
    const found = withBorders((bordered) => {
      const r = stage(b);
      doubledResidualInto(
        r,
        general(bordered(scaled(a, size))),
        { head: head.data, tail: tail.data },
        scaled(b, size).data,
      );
      return scaled(read(r), 1 / size);
    });
    for (let i = 0; i < n; i++) {
      let [re, im] = ["re", "im"].map(
        (part) => (exact(entry(b, i)[part]) - exact(entry(found, i)[part])) << 200n,
      );
      for (let j = 0; j < n; j++) {
        const [aRe, aIm] = [exact(entry(a, i, j).re), exact(entry(a, i, j).im)];
        const [xRe, xIm] = ["re", "im"].map(
          (part) => exact(entry(head, j)[part]) + exact(entry(tail, j)[part]),
        );
        re -= aRe * xRe - aIm * xIm;
        im -= aRe * xIm + aIm * xRe;
      }
      expect(Math.hypot(Number(re), Number(im)) / 2 ** 400).toBeLessThan(n * 2 ** -103);
    }
  },
);

test("steps too small for the head gather in the tail, and then carry over", () => {
  const x = doubled(Float64Array.of(1));
  addToDoubled(x, Float64Array.of(2 ** -54));
  expect([x.head[0], x.tail[0]]).toEqual([1, 2 ** -54]);
  addToDoubled(x, Float64Array.of(2 ** -53));
  expect([x.head[0], x.tail[0]]).toEqual([1 + 2 ** -52, -(2 ** -54)]);
});
