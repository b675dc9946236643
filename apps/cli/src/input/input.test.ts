import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { Command } from "commander";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { contents } from "../../../../packages/tables/src/table/testing/contents.ts";
import { readTable } from "./input.ts";
import { addInputOptions } from "./options.ts";

const folder = mkdtempSync(join(tmpdir(), "argand-input-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

let files = 0;
function file(bytes) {
  const path = join(folder, `${files++}.csv`);
  writeFileSync(path, bytes);
  return path;
}

async function read(path, ...flags) {
  const command = addInputOptions(new Command().exitOverride().configureOutput({ writeErr() {} }));
  return contents(await readTable(path, { quiet: true, ...command.parse(flags, { from: "user" }).opts() }));
}

const PAIR = "I,Q\n1,2\n3,4\n";

test("gzip is recognised by its contents, in a file or on standard input", async () => {
  expect(await read(file(gzipSync(PAIR)))).toBe("IQ: 1+2i 3+4i");
  const bytes = Array.from(gzipSync(PAIR), (byte) => Buffer.of(byte));
  vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from(bytes));
  expect(await read("-")).toBe("IQ: 1+2i 3+4i");
});

test.each([1, 7, 1 << 16])(
  "gzip members are all read, past any padding, in pieces of %i bytes",
  async (size) => {
    const [head, row, zeros] = [gzipSync(PAIR), gzipSync("5,6\n"), (count) => Buffer.alloc(count)];
    const feed = (...parts) => {
      const bytes = Buffer.concat(parts);
      const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, k) =>
        bytes.subarray(k * size, (k + 1) * size),
      );
      vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from(pieces));
      return read("-");
    };
    expect(await feed(head, zeros(1), row, row, zeros(512), gzipSync(""), row, zeros(9))).toBe(
      "IQ: 1+2i 3+4i 5+6i 5+6i 5+6i",
    );
    for (const padding of [zeros(0), zeros(3)]) {
      await expect(feed(head, padding, Buffer.from("5,6\n"))).rejects.toThrow(/other data after it/);
      for (const kept of [1, 2, 12, row.length - 1])
        await expect(feed(head, padding, row.subarray(0, kept))).rejects.toThrow(/cut short/);
    }
  },
);

test("long gzip members with padding between them lose no row", async () => {
  const member = gzipSync(Array.from({ length: 40_000 }, (_, k) => `${k},${Math.sin(k)}\n`).join(""));
  const path = file(
    Buffer.concat([gzipSync("a,b\n"), member, Buffer.alloc(70_000), member, Buffer.alloc(1), member]),
  );
  expect((await readTable(path, { quiet: true })).rows).toBe(120_000);
});

test("the flags overrule what is detected", async () => {
  const path = file(Buffer.from("1\t2\n\xff\t7\n1,234\t9\n", "latin1"));
  const flags = "--skip 1 --header yes --delimiter tab --decimal , --encoding cp1251 --na 9";
  expect(await read(path, ...flags.split(" "))).toBe("я: 1.234 | 7: NA");
});

test("--with, --na and --define work together", async () => {
  const flags = [
    "--with",
    `out=${file(PAIR)}`,
    "--na",
    "out.Q=4",
    "--define",
    "a = 2 * IQ",
    "--define",
    "b = a + out.IQ",
  ];
  expect(await read(file(PAIR), ...flags)).toBe("b: 3+6i NA");
});

test("notes go to standard error unless quiet", async () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const path = file("1,2\n");
  await readTable(path, { quiet: true });
  await readTable(path, {});
  expect(write.mock.calls).toEqual([[`Note: ${path}: no header, so the columns are V1 to V2.\n`]]);
});

test.each([
  ["a missing file", [join(folder, "absent.csv")], /absent.csv: there is no such file/],
  ["a directory", [folder], /is a directory/],
  ["an empty file", [file("")], /it is empty/],
  ["a gzip that is cut short", [file(gzipSync(PAIR).subarray(0, 20))], /cut short/],
  ["a gzip that expands enormously", [file(gzipSync("\n".repeat(2e7)))], /over 250 times/],
  [
    "files of different lengths",
    [file(PAIR), "--with", `b=${file("y\n1\n")}`],
    /has 2 rows and .* has 1 row/,
  ],
  ["standard input twice", ["-", "--with", "b=-"], /Only one file/],
  ["a negative --skip", [file(PAIR), "--skip", "-1"], /number of lines/],
  ["--with and no prefix", [file(PAIR), "--with", "b.csv"], /out=output.csv/],
])("%s is refused", (_case, args, message) => expect(read(...args)).rejects.toThrow(message));
