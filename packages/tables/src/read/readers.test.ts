import { expect, test } from "vitest";
import { toTable } from "../table/from-data.ts";
import { contents } from "../table/testing/contents.ts";
import { startsWith } from "./bytes.ts";
import { Collector } from "./collect.ts";
import { HEAD_BYTES } from "./reader.ts";
import { openFile } from "./readers.ts";
import { textReader } from "./text/open.ts";
import { settings } from "./text/testing/read.ts";

/** A format with a row for each byte. */
const byteReader = {
  recognises: ({ bytes, extension }) => startsWith(bytes, [0, 7]) || extension === "bytes",
  async open({ pieces }) {
    async function* chunks() {
      for await (const piece of pieces) yield { ...toTable({ b: piece }), size: piece.length };
    }
    const format = { columns: ["b"], unnamed: [], pairs: [] };
    return { chunks: chunks(), format, notes: [], describe: () => [] };
  },
};

async function read(bytes, name = null) {
  async function* singly() {
    for (const byte of bytes) yield Uint8Array.of(byte);
  }
  const reading = await openFile({ name, pieces: singly() }, settings(), [byteReader, textReader]);
  const collector = new Collector(reading, "f");
  for await (const chunk of reading.chunks) collector.add(chunk);
  return { ...collector.finish(), facts: reading.describe() };
}

test.each([2, HEAD_BYTES, HEAD_BYTES + 3])(
  "a format known by its content gets all %d bytes",
  async (size) => {
    const bytes = Array.from({ length: size }, (_, k) => (7 * k) % 256);
    const { table } = await read(bytes);
    expect([...table.column("b").re]).toEqual(bytes);
    expect(table.locate(size - 1)).toBe(`row ${size} of f`);
  },
);

test("a format may be known by its name", async () => {
  expect(contents((await read(Buffer.from("1\n"), "f.bytes")).table)).toBe("b: 49 10");
});

test("any other file is text, which says what it assumed", async () => {
  const { table, notes, facts } = await read(Buffer.from("y;x\n1,5;2\n"));
  expect(contents(table)).toBe("y: 1.5 | x: 2");
  expect(table.locate(0)).toBe("line 2 of f");
  expect(notes).toEqual(["read commas in numbers as decimal marks"]);
  expect(facts).toContainEqual(["Separator", "semicolon"]);
  await expect(read([])).rejects.toThrow("it is empty");
});
