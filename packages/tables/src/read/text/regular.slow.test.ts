import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { cellsOf } from "../../table/testing/contents.ts";
import { RowFilter } from "./rows.ts";
import { read } from "./testing/read.ts";

afterEach(() => vi.restoreAllMocks());

/** Every column, or its error, and the line of the last row. */
function outcome(text, options) {
  const attempt = (job) => {
    try {
      return job();
    } catch (error) {
      return `${error.name}: ${error.message}`;
    }
  };
  return attempt(() => {
    const { table, notes } = read(text, options);
    const columns = table.names.map((name) => attempt(() => cellsOf(table.column(name)).slice(-8)));
    return { columns, notes, rows: table.rows, last: table.locate(table.rows - 1) };
  });
}

test("the fast path and papaparse agree on whatever follows a regular start", () => {
  const number = fc.double({ noNaN: true }).map(String);
  const odd = fc.constantFrom(
    ...[
      "",
      " ",
      "NA",
      "-99",
      "-99.0",
      "a",
      "i",
      "TRUE",
      "1e",
      "1e999",
      "1 2",
      " 3 ",
      "1,5",
      "1.234,5",
      "1,234",
    ],
    ...[
      "(1,2)",
      "(1;2)",
      "(1",
      "2)",
      "[1",
      "(1+2j)",
      "1 - 2im",
      "1+-2i",
      "#3",
      "%",
      '"4"',
      "é",
      "2024-03-31",
    ],
  );
  const cell = fc.oneof(
    number,
    fc.tuple(number, number).map(([re, im]) => `${re}+${im}i`),
    odd,
  );
  const row = fc.oneof(
    { weight: 9, arbitrary: fc.tuple(cell, cell, cell) },
    { weight: 1, arbitrary: fc.array(cell, { maxLength: 4 }) },
  );
  const style = fc.constantFrom([",", "."], [";", ","], [";", "."], ["\t", "."], ["|", ","]);
  let fast = 0;
  const property = fc.property(
    style,
    fc.boolean(),
    fc.array(row, { maxLength: 4 }),
    ([delimiter, decimal], labelled, rows) => {
      const line = (cells) => `${cells.join(delimiter).replaceAll(".", decimal)}\n`;
      // Long lines make the sample short; the chunk after it ends with the rows under test.
      const start = line([`1.${"0".repeat(4000)}`, "2.5", labelled ? "a" : "3"]).repeat(85);
      const text = line(["y", "x", "g"]) + start + rows.map(line).join("");
      const options = { delimiter, na: [-99] };
      const general = vi.spyOn(RowFilter.prototype, "filter");
      const actual = outcome(text, options);
      const calls = general.mock.calls.length;
      vi.spyOn(RowFilter.prototype, "canBeBypassed", "get").mockReturnValue(false);
      expect(actual).toEqual(outcome(text, options));
      if (general.mock.calls.length > 2 * calls) fast++;
      vi.restoreAllMocks();
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
  expect(fast).toBeGreaterThan(50);
});
