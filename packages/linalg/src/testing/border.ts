// Operands inside a border of NaN: a stray read spoils the result, and a stray write spoils the border.
import { expect } from "vitest";
import { stage, unstage } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { dense, entry } from "./dense.ts";

const NAN = { re: Number.NaN, im: Number.NaN };

/** A view's entries, as a plain matrix. */
export const read = (view) => ({ rows: view.rows, columns: view.columns, data: unstage(view) });

/** A with `margin` rows and columns of NaN before it and one after, and NaN wherever `isUsed` says no. */
function frame(a, margin, isUsed) {
  const inside = (i, j) => i >= 0 && j >= 0 && i < a.rows && j < a.columns && isUsed(i, j);
  const whole = dense(a.rows + margin + 1, a.columns + margin + 1, (i, j) =>
    inside(i - margin, j - margin) ? entry(a, i - margin, j - margin) : NAN,
  );
  const isBorder = whole.data.map(
    (_, k) => !inside(((k >> 1) % whole.rows) - margin, Math.floor(k / 2 / whole.rows) - margin),
  );
  const expectIntact = (data) =>
    expect(
      data.findIndex((x, k) => isBorder[k] && !Number.isNaN(x)),
      "a stray write",
    ).toBe(-1);
  return { whole, inside, expectIntact };
}

/** Runs `job(bordered)`, where `bordered(a, isUsed?)` stages a matrix as a view; then checks every border. */
export function withBorders(job) {
  return withScratch(() => {
    const checks = [];
    const result = job((a, isUsed = () => true) => {
      const { whole, expectIntact } = frame(a, 1, isUsed);
      const view = stage(whole);
      checks.push(() => expectIntact(unstage(view)));
      return view.block(1, 1, a.rows, a.columns);
    });
    for (const check of checks) check();
    return result;
  });
}

/** A matrix as a LAPACK argument: its `data` and `ld`, and `read()`, which also checks the border. */
export function argument(a, Type = Float64Array, isUsed = () => true) {
  const { whole, inside, expectIntact } = frame(a, 0, isUsed);
  const data = Type.from(whole.data);
  const read = () => {
    expectIntact(data);
    return dense(a.rows, a.columns, (i, j) => (inside(i, j) ? entry({ rows: whole.rows, data }, i, j) : 0));
  };
  return { data, ld: whole.rows, read };
}

/** The two precisions of the LAPACK names, for `describe.each`. */
export const precisions = [
  { prefix: "z", Type: Float64Array, epsilon: 2 ** -53 },
  { prefix: "c", Type: Float32Array, epsilon: 2 ** -24 },
];
