import { type NumericColumn, toTable } from "@argand/tables";
import { readCsv } from "@argand/tables/read";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCsv } from "./csv.ts";

test.each([false, true])("complex values read back exactly, with parts: %s", (parts) => {
  const part = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(0, -0, 1, -1.5));
  const values = fc.array(fc.record({ re: part, im: part }), { minLength: 1 });
  const property = fc.property(values, (some) => {
    const complex = [...some, null];
    const text = formatCsv(
      [
        { name: "row", cells: complex.map((_, k) => k + 1) },
        { name: "mean", complex },
      ],
      parts,
    );
    const { re, im } = toTable(readCsv(text)).column("mean") as NumericColumn;
    const found = Array.from(re, (part, k) => (Number.isNaN(part) ? null : { re: part, im: im[k] }));
    expect(found).toEqual(complex);
  });
  fc.assert(property, { seed: 1 });
});

test("text cannot become a formula or a control sequence, and numbers stay as they are", () => {
  const cells = ["=1+1", "+a", "-x", "@b", " =c", "\t=d", "a;=e", 'f,"g"', "\u001b[2J\u009b\u202e", -1.5];
  expect(formatCsv([{ name: "=h", cells }]).split("\n")).toEqual([
    "'=h",
    "'=1+1",
    "'+a",
    "'-x",
    "'@b",
    "' =c",
    "\\t=d",
    '"a;=e"',
    '"f,""g"""',
    "\\u001b[2J\\u009b\\u202e",
    "-1.5",
  ]);
  expect(formatCsv([{ name: "z", complex: [{ re: -1.5, im: 2 }, null] }])).toBe("z\n-1.5+2i\nNA");
});
