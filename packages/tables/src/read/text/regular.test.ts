import { expect, test } from "vitest";
import { cellsOf } from "../../table/testing/contents.ts";
import { scanRegular } from "./regular.ts";

const LAYOUT = { columns: ["a", "b"], delimiter: ",", decimal: "." };
const scan = (text) => scanRegular({ text, count: text.split("\n").length - 1, firstLine: 7 }, LAYOUT);

test("regular lines give numbers, and the text of any other cell", () => {
  const grid = scan("1.5-2i,north\n(3,4),5\n");
  expect(grid.lines).toEqual([7, 8]);
  expect(cellsOf(grid.numbers(0))).toEqual(["1.5-2i", "3+4i"]);
  expect([grid.numbers(1), grid.cells(1)]).toEqual([undefined, ["north", "5"]]);
});

test.each(['1,"2"\n', "1,2\n#3,4\n", "1,2\n\n", ",\n", "1\n", "1,2,3\n", "1,é\n", "(1,x)\n", "The end,\n"])(
  "%j is left to papaparse",
  (text) => expect(scan(text)).toBeUndefined(),
);
