import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readTable } from "../read-table.ts";
import { mat, npy, npyFile, workbookParts, xlsx, zip } from "../testing/write.ts";

const z = (re, im) => ({ re, im });
const hex = (text) => Buffer.from(text, "hex");
const read = async (...args) => [...(await readTable(...args))];
const vector = (...values) => npyFile("'|u1'", `(${values.length},)`, Uint8Array.from(values));

test.each([
  ["cu8", Uint8Array.of(0, 192), z(-1, 0.5)],
  ["ci8", Int8Array.of(-128, 127), z(-1, 127 / 128)],
  ["ci16", Int16Array.of(16384, -1), z(0.5, -1 / 32768)],
  ["cf32", Float32Array.of(1.5, -2), z(1.5, -2)],
  ["cf32", Float32Array.of(1.5, Number.NaN), null],
])("raw %s is scaled, and known by option or extension", async (format, bytes, IQ) => {
  expect(await read(bytes, { format })).toEqual([{ IQ }]);
  expect(await read(gzipSync(bytes), { name: `a.${format.toUpperCase()}.gz` })).toEqual([{ IQ }]);
});

test("raw samples run on across blocks, and may begin with gzip's marks", async () => {
  const bytes = Uint8Array.from({ length: 140_000 }, (_, k) => [0x1f, 0x8b][k] ?? k % 251);
  const rows = await readTable(bytes, { format: "cu8" });
  expect(rows.flatMap(({ IQ }) => [IQ.re, IQ.im]).every((part, k) => 128 * part + 128 === bytes[k])).toBe(
    true,
  );
  expect(rows).toHaveLength(70_000);
});

test("SigMF gives its rate, and passes over the headers of its captures", async () => {
  const captures = [0, 1].map((start) => ({ "core:sample_start": start, "core:header_bytes": 3 }));
  const global = { "core:datatype": "ci8", "core:sample_rate": 2e6, "core:trailing_bytes": 1 };
  const data = Int8Array.of(9, 9, 9, 64, 32, 9, 9, 9, -64, 32, 9);
  const rows = await readTable(data, {
    name: "a.sigmf-data",
    companion: JSON.stringify({ global, captures }),
  });
  expect([...rows]).toEqual([{ IQ: z(0.5, 0.25) }, { IQ: z(-0.5, 0.25) }]);
  expect(rows.format.sampleRate).toBe(2e6);
  expect(rows.notes[0]).toContain("2 captures");
});

// The bytes are those of NumPy's tobytes().
test.each([
  ["'<f2'", "00be", -1.5],
  ["'>i8'", "fffffffffffffffe", -2],
  ["'|b1'", "01", 1],
  ["'<f16'", "00000000000000c0ffbf000000000000", -1.5],
  ["'<M8[h]'", "2400000000000000", 1.5],
  ["'<U2'", "e900000000000000", "é"],
])("NumPy's %s", async (descr, bytes, V1) => {
  expect(await read(npyFile(descr, "(1,)", hex(bytes)))).toEqual([{ V1 }]);
});

test("a record array has its fields, past any padding, and its pairs are joined", async () => {
  const descr = "[('y_re', '|i1'), ('', '|V2'), ('y_im', '|i1'), ('m', '|u1', (2,)), ('n', [('a', '|u1')])]";
  const file = npyFile(descr, "(1,)", hex("010000ff030405"));
  expect(await read(file, { na: [4] })).toEqual([{ y: z(1, -1), "m.1": 3, "m.2": null, "n.a": 5 }]);
});

test("a row vector is a column", async () => {
  expect(await read(npyFile("'|u1'", "(1, 2)", hex("0102")))).toEqual([{ V1: 1 }, { V1: 2 }]);
});

test("an archive gives the variables of the commonest length, or of the one that is named", async () => {
  const others = { "c.npy": npyFile("'|u1'", "(2, 1, 1)", hex("0000")), "o.npy": npyFile("'|O'", "(2,)") };
  const file = zip({ "f.npy": vector(7, 8, 9), "a.npy": vector(1, 2), "b.npy": vector(3, 4), ...others });
  const rows = await readTable(file);
  expect(rows.columns).toEqual(["a", "b"]);
  expect(rows.notes[0]).toContain('"f" (shape 3), "c" (shape 2 × 1 × 1), "o" (pickled objects)');
  expect((await readTable(file, { table: "f" })).columns).toEqual(["f"]);
});

test("a struct that SciPy wrote gives its fields", async () => {
  // savemat(file, {"s": {"x": np.int8([1, 2]), "y": [1 + 2j, 3], "t": "a"}}, do_compression=True), after its header.
  const file = Buffer.concat([
    mat([[[0, 0]]]).subarray(0, 128),
    hex(
      "0f0000006a000000789ce3636060106064606003d21c40ccc40001ac503e231c33321483c559c06a4062203d150c950c25409a0f880d1810e670603107a68f014c3331303241f44520e963e3c0af8f13e45e0618f8600fa1391c50c5191c600c7477b1e0f41f0408005989401a0043df05e4",
    ),
  ]);
  expect(await read(file)).toEqual([
    { x: 1, y: z(1, 2) },
    { x: 2, y: z(3, 0) },
  ]);
});

test("a sheet is read as its text would be, and messages give its rows", async () => {
  const Data = [
    [null, "Bench run"],
    [],
    [null, "y", "t", "x", "bad"],
    [null, "1+2i", new Date(1296e5), 1.234, 1],
    [null, 3, null, "#N/A", "#REF!"],
    [null, 4, new Date(0), 2, 2],
  ];
  const file = xlsx({ Notes: [["Read me"]], Data });
  const rows = await readTable(file);
  expect(rows.slice(0, 2)).toMatchObject([
    { y: z(1, 2), t: 1.5, x: 1.234 },
    { y: z(3, 0), t: null, x: null },
  ]);
  expect(rows[0].bad.message).toMatch(/"#REF!".*line 5 of sheet "Data"/);
  await expect(readTable(file, { table: "Other" })).rejects.toThrow(/2 "Data": 3 rows/);
});

const flipped = (bytes, at) => bytes.map((byte, k) => (k === at ? byte ^ 1 : byte));
const stating = (size, archive) => {
  const bytes = Buffer.from(archive);
  for (const at of [22, bytes.lastIndexOf("PK\x01\x02") + 24]) bytes.writeUInt32LE(size, at);
  return bytes;
};
const repeatedText = () => {
  const parts = workbookParts({ One: Array(200).fill([0]) });
  const path = "xl/worksheets/sheet0.xml";
  const strings = `<sst><si><t>${"a".repeat(1e5)}</t></si></sst>`;
  return zip({
    ...parts,
    [path]: parts[path].replaceAll("<c ", '<c t="s" '),
    "xl/sharedStrings.xml": strings,
  });
};
const farCell = (address) => {
  const parts = workbookParts({ One: [["y"], [1]] });
  const path = "xl/worksheets/sheet0.xml";
  return zip({ ...parts, [path]: parts[path].replace('"A2"', `"${address}"`) });
};

test.each([
  ["three dimensions", () => npyFile("'<c16'", "(130, 2, 57)"), /3 dimensions, of shape 130 × 2 × 57/],
  ["objects", () => npyFile("'|O'", "(2,)"), /pickled objects/],
  ["a header that claims too much", () => npyFile("'<c16'", "(1000000000000,)"), /cut short/],
  ["too many columns", () => npyFile("'<c16'", "(2, 1000000000)"), /limit is 100,000/],
  ["a cut MAT-file", () => mat([[[1, 2]]]).subarray(0, -3), /cut short/],
  ["a cut gzip file", () => gzipSync(npy([[[1, 2]]])).subarray(0, -3), /cut short/],
  ["a changed value", () => flipped(zip({ "a.npy": vector(...Array(99).keys()) }, false), 130), /damaged/],
  ["an archive that expands too far", () => stating(17e6, zip({ "a.npy": vector(1, 2) })), /250 times/],
  [
    "an archive that understates its size",
    () => stating(100, zip({ "a.npy": new Uint8Array(1e5) })),
    /damaged/,
  ],
  ["a gzip file that expands too far", () => gzipSync(new Uint8Array(17e6)), /250 times/],
  ["a sheet with one far cell", () => farCell("XFD1000000"), /nearly all empty/],
  ["a cell beyond any sheet", () => farCell("A99999999999"), /no valid address/],
  ["one long text in many cells", repeatedText, /250 times/],
  ["half a recording", () => '{"global": {"core:datatype": "cu8"}}', /two files.*companion/],
  [
    "a dataset in another folder",
    () => '{"global": {"core:datatype": "cu8", "core:dataset": "../a"}}',
    /core:dataset/,
  ],
])("refuses %s", (_name, write, message) => expect(readTable(write())).rejects.toThrow(message));

test("refuses a part of a sample", () =>
  expect(readTable(new Uint8Array(9), { format: "cf32" })).rejects.toThrow(/cut short.*another type/));
