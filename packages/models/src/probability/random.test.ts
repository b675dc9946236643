import { expect, test } from "vitest";
import { seededRandom } from "./random.ts";

const draw = (count, next) => Array.from({ length: count }, next);
const moment = (values, power) => values.reduce((sum, x) => sum + x ** power, 0) / values.length;

test("a stream depends on its seed alone", () => {
  expect(draw(5, seededRandom(7).normal)).toEqual(draw(5, seededRandom(7).normal));
  expect(draw(5, seededRandom(7).normal)).not.toEqual(draw(5, seededRandom(8).normal));
});

test("normals have the moments 0, 1 and 3", () => {
  const values = draw(100_000, seededRandom(1).normal);
  expect(moment(values, 1)).toBeCloseTo(0, 1.7);
  expect(moment(values, 2)).toBeCloseTo(1, 1.5);
  expect(moment(values, 4)).toBeCloseTo(3, 0.7);
});

test("the first draws of consecutive seeds are uniform", () => {
  const firsts = draw(1000, (_, seed) => seededRandom(seed).uniform());
  expect(moment(firsts, 1)).toBeCloseTo(1 / 2, 1.2);
  expect(moment(firsts, 2)).toBeCloseTo(1 / 3, 1.2);
});

test("below reaches every value in its range and no other", () => {
  const { below } = seededRandom(2);
  expect(new Set(draw(100, () => below(3)))).toEqual(new Set([0, 1, 2]));
});
