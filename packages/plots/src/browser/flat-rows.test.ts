import { expect, test } from "vitest";
import { flatRows } from "./flat-rows.ts";

test("a complex cell becomes two columns, also where it is real or missing", () => {
  const day = new Date(0);
  expect(flatRows([{ y: null, day }, { y: { re: 1, im: 2 } }, { y: 3, day }])).toEqual([
    { y_re: null, y_im: null, day },
    { y_re: 1, y_im: 2, day: null },
    { y_re: 3, y_im: 0, day },
  ]);
});

test("lists of values, arrays in cells and no rows at all", () => {
  expect(flatRows([{ re: 1, im: 2 }, null])).toEqual([
    { re: 1, im: 2 },
    { re: null, im: null },
  ]);
  expect(flatRows([5])).toEqual([{ value: 5 }]);
  expect(
    flatRows([
      {
        v: [
          [1, 2],
          [3, 4],
        ],
      },
    ]),
  ).toEqual([{ v_0_0: 1, v_0_1: 2, v_1_0: 3, v_1_1: 4 }]);
  expect(flatRows([])).toEqual([]);
});

test("no cell is lost in silence", () => {
  expect(() => flatRows([{ y: { re: 1, im: 2 }, y_re: 7 }])).toThrow(/both be named "y_re"/);
  expect(() => flatRows([{ y: { re: 1, im: 2 } }, { y: "high" }])).toThrow(/"y" mixes .* "high"/);
  expect(() => flatRows({})).toThrow(/array of rows/);
});
