import { expect, test } from "vitest";
import { toTable } from "../../../table/from-data.ts";
import { readCsv } from "../read-csv.ts";

const z = (re, im) => ({ re, im });
const lines = (count, write) => Array.from({ length: count }, (_, k) => `${write(k + 1)}\n`).join("");
const spectrum = (count) => `f,Re(Z),Im(Z)\n${lines(count, (k) => `${k},2,-${k}`)}`;
const log = (count) => `t,U\n${lines(count, (k) => `${k},0.5`)}`;

test.each([
  ["first", `${spectrum(3)}\n${log(9)}`, 1],
  ["last, with no empty line", log(9) + spectrum(3), 2],
  ["below a longer table than the sample", `${log(3000)}\nSweep\n${spectrum(3)}`, 2],
  ["above one as wide", `${spectrum(3)}f,a,b\n${lines(4, (k) => `${k},1,2`)}`, 1],
])("the one table with a complex column is taken: %s", (_name, text, number) => {
  const rows = readCsv(text);
  expect([...rows]).toEqual([1, 2, 3].map((f) => ({ f, Z: z(2, -f) })));
  expect(rows.notes[0]).toContain(`took table ${number}`);
  expect(rows.format.tables.map(({ chosen }) => chosen)).toEqual([number === 1, number === 2]);
});

test("otherwise they are listed, and one is chosen by number or name", () => {
  const text = `[Cold]\n${spectrum(2)}\n[Warm]\n${spectrum(4)}`;
  expect(() => readCsv(text)).toThrow(/1 "Cold": 2 rows of "f", "Z", at line 2\n {2}2 "Warm": 4 rows/);
  expect([1, "warm"].map((table) => readCsv(text, { table }).length)).toEqual([2, 4]);
  expect(() => readCsv(text, { table: 3 })).toThrow(/no one table 3/);
  expect(() => readCsv(log(3), { table: 2 })).toThrow(/no one table 2/);
});

test.each([
  ["a remark among the rows", `${spectrum(3)}probe moved\n${lines(3, (k) => `${k},1,2`)}`, /several tables/],
  ["numbers above a longer table", `${lines(3, (k) => `${k},1,2`)}\n${log(30)}`, /several tables/],
  ["a faulty spectrum beside a sound one", `${spectrum(9)}1,2\n\n${spectrum(3)}`, /faulty rows/],
  ["a faulty spectrum beside a log", `${spectrum(9)}1,2\n\n${log(3)}`, /Line 11 .* 2 cells/],
])("no rows are lost to %s", (_name, text, message) => expect(() => readCsv(text)).toThrow(message));

test("rows of gaps, codes or empty lines do not divide a table", () => {
  expect(
    readCsv(`${log(3)}\n4,1\n5,1\n6,1\nNA,NA\n\nlost,gone\n7,1\n8,1\n`, { na: ["lost", "gone"] }),
  ).toHaveLength(10);
});

test.each(["Operator: J S\n41\n41\n", "vs. Eoc Eoc\nE 1 5\nI 1 5\nt 2 2\n"])(
  "the settings %j are no table",
  (top) => {
    expect(readCsv(top + log(9))).toHaveLength(9);
  },
);

test("Gamry's tables have their names, and lose their units", () => {
  const text =
    "EXPLAIN\r\nTAG\tEISPOT\r\nOCVCURVE\tTABLE\t1\r\n\tPt\tVf\r\n\t#\tV\r\n\t0\t0,5\r\nEOC\tQUANT\t1\r\n" +
    "ZCURVE\tTABLE\r\n\tPt\tZreal\tZimag\r\n\t#\tohm\tohm\r\n\t0\t1,5\t-2\r\nEXPERIMENTABORTED\tTOGGLE\tT\r\n";
  expect([...readCsv(text)]).toEqual([{ Pt: 0, Z: z(1.5, -2) }]);
  expect([...readCsv(text, { table: "OCVCURVE" })]).toEqual([{ Pt: 0, Vf: 0.5 }]);
});

test("VersaStudio's definition ends with a number that is no name", () => {
  const text =
    "<Application>\nName=VersaStudio\n</Application>\n<Segment1>\nType=2\nDefinition=Point #, Z Real, Z Imag, 0\n0,1,2\n</Segment1>\n";
  expect([...readCsv(text)]).toEqual([{ "Point #": 0, Z: z(1, 2) }]);
});

test("LabVIEW's segments are joined, with their rate, whether or not a row has a comment", () => {
  const segment =
    "\t\nX_Dimension\tTime\t\nX0\t0,0\t\nDelta_X\t2,5E-1\t\n***End_of_Header***\t\nX_Value\ta\tComment\n\t1,500\tstart\n\t2,500\n";
  const rows = readCsv(
    `LabVIEW Measurement\t\nDecimal_Separator\t,\n***End_of_Header***\n${segment}${segment}`,
  );
  expect([...rows]).toEqual([1.5, 2.5, 1.5, 2.5].map((a) => ({ a })));
  expect(rows.format.sampleRate).toBe(4);
});

test("fields are cut by position, and a blank one is missing", () => {
  const rows = readCsv("# by day\n 1-2.5x 3\n10     44\n         \n 3 1.0y 5\n", {
    fields: "1-2, 3-6,8-9",
    header: false,
  });
  expect(rows.map(Object.values)).toEqual([
    [1, -2.5, 3],
    [10, null, 44],
    [3, 1, 5],
  ]);
  expect(() => readCsv("1\n", { fields: "0-3" })).toThrow(/positions from 1/);
});

test("a run of pairs takes the place of its columns", () => {
  const text = "id,a,b,c,d,e\n0,1,2,3,4,5\n";
  expect([...readCsv(text, { pairs: "z = a:d" })]).toEqual([{ id: 0, z1: z(1, 2), z2: z(3, 4), e: 5 }]);
  expect(() => readCsv(text, { pairs: "z = a:e" })).toThrow(/5 columns/);
  expect(() => readCsv(text, { pairs: "z = d:a" })).toThrow(/comes before/);
  expect(() => readCsv(text, { pairs: ["z = a:b", "w = b:c"] })).toThrow(/two runs/);
});

test("Re. and Im. are z, and answer to a point too", () => {
  const rows = readCsv("% GHz Re. Im.\n1 2 3\n");
  expect([rows.columns, rows[0]["."]]).toEqual([["GHz", "z"], z(2, 3)]);
  const table = toTable(rows);
  expect([table.variables, table.column(".").im[0]]).toEqual([["GHz", "z"], 3]);
});

test("a zone may be whole hours", () => {
  expect(readCsv("t,x\n1970-01-02 00:00:00+06,1\n")[0].t).toBe(0.75);
});
