import { stage, withScratch } from "@argand/linalg/views";
import { expect, test } from "vitest";
import { seededRandom } from "../probability/random.ts";
import { cosineTransform } from "./cosine-transform.ts";

test.each([
  [2, 3, 1],
  [37, 4, 5],
  [200, 16, 200],
  [5003, 116, 700],
])("%d rows have the %d terms of the definition, when they come %d at a time", (n, terms, step) => {
  const { normal } = seededRandom(n);
  const u = Float64Array.from({ length: 2 * n }, normal);
  const transform = cosineTransform(n, 1, terms);
  for (let start = 0; start < n; start += step) {
    const data = u.subarray(2 * start, 2 * (start + step));
    withScratch(() => transform.add(stage({ rows: data.length / 2, columns: 1, data })));
  }
  transform.finish(terms).data.forEach((actual, at) => {
    let sum = 0;
    for (let i = 0; i < n; i++)
      sum += Math.cos((Math.PI * ((at >> 1) + 1) * (i + 0.5)) / n) * u[2 * i + (at & 1)];
    expect(Math.abs(actual - Math.SQRT2 * sum)).toBeLessThan(1e-9 * Math.sqrt(n));
  });
});
