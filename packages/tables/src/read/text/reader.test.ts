import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refusal } from "../../formula/testing/refusal.ts";
import { toTable } from "../../table/from-data.ts";
import { cellsOf, contents } from "../../table/testing/contents.ts";
import { Collector } from "../collect.ts";
import { LONGEST_LINE, MOST_COLUMNS } from "../limits.ts";
import { readCsv } from "./read-csv.ts";
import { CsvReader } from "./reader.ts";
import { read, settings } from "./testing/read.ts";

const lines = (count, write) => Array.from({ length: count }, (_, row) => `${write(row)}\n`).join("");

function readInPieces(bytes, size) {
  const reader = new CsvReader(settings());
  const collector = new Collector(reader, "f.csv");
  for (let at = 0; at < bytes.length; at += size) {
    for (const chunk of reader.push(bytes.subarray(at, at + size))) collector.add(chunk);
  }
  for (const chunk of reader.end()) collector.add(chunk);
  return collector.finish().table;
}

describe("a long file", () => {
  const ROWS = 12_000;
  const PADDING = "0".repeat(20);

  test.each([37, 4099, 1e6])("reads the same in pieces of %d bytes", (size) => {
    const text = `y,site\r\n${lines(ROWS, (row) => `${row}-1.5i,"é€\r\n${row} north"\r`)}`;
    const table = readInPieces(Buffer.from(text), size);
    const expected = (write) => Array.from({ length: ROWS }, (_, row) => write(row)).join();
    expect(cellsOf(table.column("y")).join()).toBe(expected((row) => `${row}-1.5i`));
    expect(cellsOf(table.column("site")).join()).toBe(expected((row) => `<é€\n${row} north>`));
    expect(table.locate(ROWS - 1)).toBe(`line ${2 * ROWS} of f.csv`);
  });

  test("comes in chunks before it ends, and only used columns are converted", () => {
    const reader = new CsvReader(settings());
    const early = [...reader.push(`y,x\n1,oops\n${lines(ROWS, (row) => `${row},1.${PADDING}`)}`)];
    expect(early.length).toBeGreaterThan(1);
    const chunks = [...early, ...reader.end()];
    expect(chunks.flatMap((chunk) => cellsOf(chunk.column("y")))).toHaveLength(ROWS + 1);
    expect(chunks[1].locate(0)).toBe(`line ${chunks[0].rows + 2} of f.csv`);
    expect(refusal(() => chunks[0].column("x"))).toMatch(/"oops".*line 2/);
  });

  const changing = (first, rest, at) =>
    read(`y,x\n${lines(2 * ROWS, (row) => `1.${PADDING},${row < at ? first : rest}`)}`).table;

  test("cannot change the kind of a column", () => {
    expect(refusal(() => changing("1", "a", ROWS).column("x"))).toMatch(`line ${ROWS + 2} `);
    expect(refusal(() => changing("a", "1", ROWS - 100).column("x"))).toMatch(/"a".*line 2 /);
  });

  test("may begin a column of labels with gaps", () => {
    expect(cellsOf(changing("", "a", ROWS).column("x")).slice(ROWS - 1, ROWS + 1)).toEqual(["NA", "<a>"]);
  });

  test("may show late that it is not UTF-8", () => {
    const { table, format } = read(
      Buffer.from(`y,x\n${lines(ROWS, () => `1.${PADDING},a`)}2,\xe9\n`, "latin1"),
    );
    expect([format.encoding, cellsOf(table.column("x")).at(-1)]).toEqual(["windows-1252", "<é>"]);
  });
});

describe("endless input is refused", () => {
  const feedForever = (start, piece) => () => {
    const reader = new CsvReader(settings());
    Array.from(reader.push(start));
    for (let fed = 0; fed < 2 * LONGEST_LINE; fed += piece.length) Array.from(reader.push(piece));
  };

  test("in one line", () => {
    expect(refusal(feedForever("y,x\n1,", "2".repeat(1e5)))).toMatch(/^limit: Line 2 of f.csv is longer/);
  });

  test("in a quote", () => {
    const outcome = refusal(feedForever('y,x\n1,2\n3,"4\n', "5,6\n".repeat(1e4)));
    expect(outcome).toMatch(/^limit: Line 3 of f.csv opens a quote/);
  });

  test("in quotes on one line", () => {
    expect(refusal(() => read(`y,x\n1,2\n${'"a"b'.repeat(3e5)}\n`))).toMatch(
      /^limit: Line 3 .* 400,000 quotes/,
    );
  });

  test.each([",", " "])("in columns split by %j", (delimiter) => {
    const outcome = refusal(() => read(`${`1${delimiter}`.repeat(MOST_COLUMNS)}1\n`));
    expect(outcome).toMatch(/^limit: Line 1 of f.csv has more than 100,000 columns/);
  });
});

test("arbitrary contents give a table or one of our errors", () => {
  const piece = fc.constantFrom(
    ...',,;\t|  "\n\n\n\r#()12.-iyV',
    "NA",
    "y_re",
    "y_im",
    "sep=",
    "1+2i",
    "\n1,2\n",
  );
  const input = fc.oneof(
    fc.string({ unit: piece, size: "medium" }),
    fc.string({ unit: "binary" }),
    fc.uint8Array(),
  );
  const options = fc.record(
    {
      header: fc.boolean(),
      skip: fc.nat(2),
      delimiter: fc.constantFrom(",", " ", "#"),
      decimal: fc.constant(","),
    },
    { requiredKeys: [] },
  );
  const property = fc.property(input, fc.oneof(fc.constant({}), options), (bytes, given) => {
    const outcome = refusal(() => {
      const { table } = read(bytes, given);
      for (const name of table.names) expect(cellsOf(table.column(name))).toHaveLength(table.rows);
    });
    expect(outcome).toMatch(/^(accepted|data:)/);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

describe("readCsv", () => {
  test("gives row objects that read as the file does", () => {
    const text = ";y_re;y_im;x;site\n0;1,5;2;3;a\n1;4;;5;b\n";
    const rows = readCsv(new TextEncoder().encode(text).buffer);
    expect([...rows]).toEqual([
      { y: { re: 1.5, im: 2 }, x: 3, site: "a" },
      { y: null, x: 5, site: "b" },
    ]);
    expect(rows.columns).toEqual(["y", "x", "site"]);
    expect(rows.format).toMatchObject({ encoding: "utf-8", delimiter: ";", decimal: "," });
    expect(contents(toTable(rows))).toBe(contents(read(text).table));
  });

  test("keeps the error of an unreadable column until it is used", () => {
    const table = toTable(readCsv("y,x\n1,2\n3,oops\n5,6\n"));
    expect(cellsOf(table.column("y"))).toEqual(["1", "3", "5"]);
    expect(refusal(() => table.column("x"))).toMatch(/"oops".*line 3 of the file.*the option na/);
  });

  test("checks its arguments", () => {
    expect(refusal(() => readCsv("y\n1", { delimeter: ";" }))).toMatch(/Did you mean "delimiter"/);
    expect(refusal(() => readCsv("y\n1", { delimiter: "ab" }))).toMatch(/must be one character/);
    expect(refusal(() => readCsv(undefined))).toMatch(/^option: readCsv takes/);
  });
});
