import { expect, test } from "vitest";
import { brief, complexNumber, degrees, evenFormats, evenNumbers, share } from "./digits.ts";

const z = (re, im = 0) => ({ re, im });

/** Each quantity's parts and then its errors, as a table shows them. */
const shown = (...quantities) =>
  evenFormats(quantities).map((format, k) =>
    Object.values(quantities[k]).flatMap(({ re, im }) => [format(re), format(im)]),
  );

test("a part that is mere rounding reads as 0, and changes nothing else", () => {
  expect(shown({ value: z(0.67, -7e-16) }, { value: z(7e-16, -12.5) })).toEqual([
    ["0.670", "0.000"],
    ["0.000", "−12.500"],
  ]);
  expect(shown({ value: z(0.67, 7e-16), stdError: z(0.012, 3e-17) })).toEqual([
    ["0.6700", "0.0000", "0.0120", "0.0000"],
  ]);
});

test("a small quantity keeps its digits beside a large one", () => {
  expect(evenNumbers([1.5e-12, 1e3, 47, 2.5e9])).toEqual(["1.500e−12", "1000.0", "47.0", "2.500e9"]);
  expect(evenNumbers([0.00123456, 123456])).toEqual(["0.001235", "123456"]);
  expect(complexNumber({ value: z(1000, -0.002) })).toBe("1000.0000 − 0.0020i");
});

test("an estimate has the digits that its error needs, in one power of ten", () => {
  const [[value, , error]] = shown({ value: z(3.987848e9), stdError: z(120) });
  expect([value, error]).toEqual(["3.98784800e9", "0.00000012e9"]);
});

test("the ends of the range, and what is not a number", () => {
  expect(evenNumbers([5e-324, 1.7e308, 0, -0, null, Number.NaN, Infinity])).toEqual([
    ...["5.000e−324", "1.700e308", "0", "0"],
    ...["–", "–", "–"],
  ]);
  expect(evenNumbers([])).toEqual([]);
  expect([8.75e7, -1e-7, 0.125, 1e5].map(brief)).toEqual(["8.75e7", "−1e−7", "0.125", "1e5"]);
  expect([z(-1, -1e-17), z(0, -2), z(0)].map(degrees)).toEqual(["180.0", "−90.0", "–"]);
});

test("only the whole is 100%", () => {
  expect([0.5, 0.9994, 0.99996, 1 - 1e-9, 1].map(share)).toEqual([
    ...["50.0%", "99.9%", "99.9960%"],
    ...["over 99.9999%", "100.0%"],
  ]);
});
