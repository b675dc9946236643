import { expect, test } from "vitest";
import { parseComplex } from "../index.ts";

// An odd integer past 2⁵³ is no double, so to form it and then divide by a power of ten would round twice.
test("sixteen digits past 2⁵³ are rounded once, wherever the point stands", () => {
  for (let step = 0n; step < 20n; step++) {
    const digits = String(2n ** 53n + 1n + step * 49_382_716_054_938n);
    for (let point = 0; point <= digits.length; point++) {
      const text = `${digits.slice(0, point)}.${digits.slice(point)}`;
      expect(parseComplex(text), text).toEqual({ re: Number(text), im: 0 });
    }
  }
});
