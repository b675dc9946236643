import { formatComplexColumn, formatTable } from "@argand/tables/print";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LongTable } from "./long-table.ts";
import { Spool } from "./spool.ts";

const anyNumber = fc.double({ noNaN: true, noDefaultInfinity: true });
const round = fc
  .tuple(fc.integer({ min: -120, max: 120 }), fc.integer({ min: -4, max: 3 }))
  .map(([m, e]) => m * 10 ** e);
const nearCarry = fc.constantFrom(0, -0, 9.99996, -9.99996, 99999.6, 0.099999, 12.345, 1e-120, -9.99996e99);

test("a table given in batches prints as it would whole", () => {
  const batchesOf = (part) =>
    fc.array(fc.array(fc.option(fc.record({ re: part, im: part })), { minLength: 1, maxLength: 3 }), {
      minLength: 1,
      maxLength: 4,
    });
  const kinds = [round, fc.oneof(round, nearCarry), fc.oneof(round, anyNumber)].map(batchesOf);
  const property = fc.property(fc.oneof(...kinds), (batches) => {
    const table = new LongTable("row", ["mean"]);
    for (const batch of batches) table.add([batch]);
    const all = batches.flat();
    const whole = formatTable([
      { heading: "row", cells: all.map((_, i) => String(i + 1)) },
      { heading: "mean", cells: formatComplexColumn(all) },
    ]);
    expect([...table.lines()].join("")).toBe(`${whole}\n`);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a spool gives back what went past its memory", () => {
  const blocks = [[1, 2], [3, Number.NaN, -0], [4], [5, 6]].map((values) => Float64Array.from(values));
  const spool = new Spool(24);
  for (const block of blocks) spool.add(block);
  expect([...spool.drain()]).toEqual(blocks);
});
