import { expect, test } from "vitest";
import { readCsv } from "./read-csv.ts";

function spanning(cells, rows, cell = '"a\nb"') {
  const names = Array.from({ length: cells }, (_, k) => `note${k}`);
  const row = (k) => `${k},${k % 3},${names.map(() => cell)}\n`;
  return `y,x,${names}\n${Array.from({ length: rows }, (_, k) => row(k)).join("")}`;
}

test.each([1, 3, 30])("in each of %i rows, 100 cells may span lines, and 101 are past the limit", (rows) => {
  for (const cell of ['"a\nb"', '"1,2\n3,4\n5"']) {
    const read = readCsv(spanning(100, rows, cell));
    expect([read.length, read.columns.length]).toEqual([rows, 102]);
    expect(() => readCsv(spanning(101, rows, cell))).toThrow(/ine 2 .*more than 100 cells that span lines/);
  }
});
