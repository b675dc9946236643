// What holds for every format: values come back exactly, and damage gives a table or one of our errors.
import { gzipSync } from "node:zlib";
import { ArgandError } from "@argand/linalg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readTable } from "./read-table.ts";
import { grid, mat, npy, samples, touchstone, workbookParts, xlsx, zip } from "./testing/write.ts";

const part = fc.double({ min: -1e300, max: 1e300, noNaN: true }).map((value) => value + 0);
const tables = (widths) =>
  fc.tuple(fc.integer({ min: 2, max: 6 }), fc.constantFrom(...widths)).chain(([rows, width]) =>
    fc.array(fc.array(fc.tuple(part, part), { minLength: rows, maxLength: rows }), {
      minLength: width,
      maxLength: width,
    }),
  );
const delimited = (columns, mark, start = "") =>
  grid(columns)
    .map((row) => `${start}${row.join(mark)}\n`)
    .join("");
const metadata = (channels, little) =>
  JSON.stringify({
    global: { "core:datatype": `cf64_${little ? "le" : "be"}`, "core:num_channels": channels },
  });

/** For each format: the widths that it can hold, and its contents and options given two free choices. */
const FORMATS = {
  npy: [[1, 2, 3], (columns, a, b) => [npy(columns, a, b)]],
  "gzipped npy": [[2], (columns, a, b) => [gzipSync(npy(columns, a, b))]],
  npz: [[1, 3], (columns, a, b) => [zip({ "A.npy": npy(columns, a, b) }, a !== b)]],
  mat: [[1, 3], (columns, a, b) => [mat(columns, a, b)]],
  raw: [[1], (columns) => [samples(columns), { name: "a.cf64" }]],
  SigMF: [[1, 2], (columns, a) => [metadata(columns.length, a), { companion: samples(columns, a) }]],
  Touchstone: [[1, 4, 9, 25], (columns) => [touchstone(columns)]],
  xlsx: [[1, 2], (columns) => [xlsx({ One: grid(columns) })]],
  Gamry: [
    [1, 2],
    (columns) => [`EXPLAIN\nTAG\tEIS\nZCURVE\tTABLE\n${delimited(columns, "\t", "\t")}EOC\tQUANT\t1\n`],
  ],
  VersaStudio: [
    [2],
    (columns) => [
      `<Application>\nName=VersaStudio\n<Segment1>\nDefinition=${delimited(columns, ",")}</Segment1>\n`,
    ],
  ],
  LabVIEW: [
    [2],
    (columns) => [`LabVIEW Measurement\t\nX0\t0\nDelta_X\t1\nX_Value${delimited(columns, "\t", "\t")}`],
  ],
  "several tables": [[2], (columns) => [`t,u\n1,2\n3,4\n\n${delimited(columns, ",")}`, { table: 2 }]],
};

async function expectTableOrRefusal(contents, options) {
  const outcome = await readTable(contents, options).catch((error) => error);
  if (Array.isArray(outcome)) expect(outcome.length).toBeGreaterThan(0);
  else {
    expect(outcome, outcome.stack).toBeInstanceOf(ArgandError);
    expect(outcome.message.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  }
}

const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 27, 57, 255))), {
  maxLength: 3,
});
function damage(contents, changes, cut) {
  const bytes = Buffer.from(contents);
  for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
  return cut === null ? bytes : bytes.subarray(0, cut % bytes.length);
}
const cuts = fc.option(fc.nat(), { freq: 2 });

describe.each(Object.entries(FORMATS))("%s", (_name, [widths, write]) => {
  const files = [tables(widths), fc.boolean(), fc.boolean()];

  test("gives back the values that were written", () =>
    fc.assert(
      fc.asyncProperty(...files, async (columns, a, b) => {
        const rows = await readTable(...write(columns, a, b));
        const names = rows.columns.filter((name) => name !== "frequency");
        const values = names.map((name) =>
          rows.map((row) => [(row[name].re ?? row[name]) + 0, (row[name].im ?? 0) + 0]),
        );
        expect(values).toEqual(columns);
      }),
      { seed: 20, numRuns: 12 },
    ));

  test("changed or cut, gives a table or one of our errors", () =>
    fc.assert(
      fc.asyncProperty(...files, edits, cuts, (columns, a, b, changes, cut) => {
        const [contents, options] = write(columns, a, b);
        return expectTableOrRefusal(damage(contents, changes, cut), options);
      }),
      { seed: 21, numRuns: 50 },
    ));
});

test("a sound archive of a workbook's damaged parts gives a table or one of our errors", () => {
  const parts = workbookParts({
    One: [
      ["y", "t"],
      ["1+2i", new Date(0)],
      [3, "#N/A"],
    ],
  });
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), edits, cuts, (path, changes, cut) =>
      expectTableOrRefusal(zip({ ...parts, [path]: damage(parts[path], changes, cut) })),
    ),
    { seed: 22, numRuns: 80 },
  );
});

test.each([
  ["    -1\n    58\nResponse at the hub\n", /Universal File.*pyuff/],
  ['>HEAD\n  DATAID="a"\n', /EDI.*mt_metadata/],
  ["# Made today\n\nCITIFILE A.01.00\nNAME a\n", /CITIfile.*Touchstone/],
  [Buffer.from("Title: rc\nPlotname: AC Analysis\nNo. Variables: 2\n", "utf16le"), /SPICE raw.*wrdata/],
  [Buffer.from("\x89HDF\r\n\x1a\n\0", "latin1"), /HDF5.*h5py/],
  ["PAR1\x15\x04", /Parquet.*to_csv/],
  ["MATLAB 7.3 MAT-file".padEnd(600, "\0"), /7\.3.*save -v7/],
])("a format that is not read is refused by name: %#", (contents, message) =>
  expect(readTable(contents)).rejects.toThrow(message),
);

test("a column of numbers may begin as a Universal File does", async () => {
  expect(await readTable("    -1\n    58\n     3\n     4\n")).toHaveLength(4);
});
