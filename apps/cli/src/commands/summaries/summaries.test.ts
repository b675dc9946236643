import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { ClmAccumulator, clm } from "@argand/models";
import { fitTotals } from "@argand/models/internal";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { withInput } from "../../input/input.ts";
import { summarise } from "./accumulate.ts";
import { complete, Merger } from "./merger.ts";
import { parsePart, readParts, writePart } from "./part.ts";

const folder = mkdtempSync(join(tmpdir(), "argand-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const wave = (k) => Math.sin(k * k + 1);
const range = (n) => Array.from({ length: n }, (_, k) => k);
const samples = (n, seed) => Buffer.from(Float32Array.from(range(2 * n), (k) => wave(k + seed)).buffer);
const table = (n, seed = 0) =>
  `y,x\n${range(n)
    .map((i) => `${wave(i + seed)}+${2 + wave(i + 0.5)}i,${wave(i + 0.1)}\n`)
    .join("")}`;

/** The saved text of each shard. */
async function shardsOf(file, formula, count, options = {}) {
  const texts = [];
  for (const k of range(count))
    texts.push(
      writePart(await summarise(file, formula, { ...options, quiet: true, shard: { number: k + 1, count } })),
    );
  return texts;
}

function merged(texts) {
  const merger = new Merger();
  for (const [k, text] of texts.entries()) merger.add(parsePart(text, `part ${k + 1}`), `part ${k + 1}`);
  return merger.part;
}

function fitOf(texts, allowMissing = false) {
  const { totals, warnings, unchecked, notes } = complete(merged(texts), allowMissing);
  return { ...fitTotals(totals, { loss: "OLS" }, [...warnings, ...unchecked]).toJSON(), notes };
}

/** The fit in memory. */
const wholeFit = (file, formula, options = {}) =>
  withInput(file, { ...options, quiet: true }, async (input) => {
    const { weights, subset } = options;
    const fit = clm(formula, await input.collect(), { loss: "OLS", weights, subset }).toJSON();
    return {
      ...fit,
      notes: input.sources.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`)),
    };
  });

const roughly = (value) =>
  JSON.parse(JSON.stringify(value), (_, x) =>
    typeof x === "number" ? expect.closeTo(x, 7 - Math.log10(1e-3 + Math.abs(x))) : x,
  );
const expectSame = (actual, expected) =>
  expect(JSON.parse(JSON.stringify(actual))).toEqual(roughly(expected));

describe("shards of text", () => {
  /** The first rows are complete, so that there is always a fit. */
  const files = (labels) =>
    fc
      .record({
        rows: fc.array(fc.record({ g: fc.constantFrom(...labels, "NA"), gap: fc.nat(7), pad: fc.nat(30) }), {
          maxLength: 12,
          size: "max",
        }),
        end: fc.constantFrom("\n", "\r\n", "\r"),
        top: fc.constantFrom("", "\ufeff", "# µ\n\n"),
        bottom: fc.constantFrom("", "\n", "\n\n", "\nEnd of run\n"),
      })
      .map(({ rows, end, top, bottom }) => {
        const all = [...range(9).map((i) => ({ g: "cb"[i % 2], gap: 7, pad: 0 })), ...rows];
        const lines = all.map(({ g, gap, pad }, i) => {
          const cells = [
            `${wave(i)}+${2 + wave(i + 0.5)}i`,
            gap === 0 ? "" : wave(i + 0.1).toFixed(2 + pad),
            g,
            1 + (i % 3),
          ];
          return `${["", "\n", "# remark\n"][gap] ?? ""}${cells}`;
        });
        return {
          text: `${top}y,x,g,w\n${lines.join("\n")}${bottom}`.replaceAll("\n", end),
          rows: all.length,
        };
      });

  async function forEveryCount(labels, check) {
    const property = fc.asyncProperty(files(labels), async ({ text, rows }) => {
      const file = write("property.csv", text);
      const whole = await wholeFit(file, "y ~ x + g", { weights: "w" });
      for (const k of range(rows))
        check((await shardsOf(file, "y ~ x + g", k + 1, { weights: "w" })).reverse(), whole);
    });
    await fc.assert(property, { seed: 22, numRuns: 6, endOnFailure: true });
  }

  test("give the whole fit for every count, with factors and missing values", () =>
    forEveryCount(["a", "b", "é", '"d, e"'], (texts, whole) => expectSame(fitOf(texts), whole)));

  test("with quoted line breaks give the whole fit, or are refused for their boundary", async () => {
    const outcomes = { same: 0, refused: 0 };
    await forEveryCount(
      ["a", '"two\nlines"', '"like\n1+1i,2,b,1\na row"', '"ends\n"', '"say ""\n"" so"'],
      (texts, whole) => {
        let fit = {};
        try {
          fit = fitOf(texts);
        } catch (error) {
          expect(error.message).toMatch(/disagree about their boundary .* inside a quoted cell/);
          return outcomes.refused++;
        }
        expectSame(fit, whole);
        outcomes.same++;
      },
    );
    expect(Math.min(outcomes.same, outcomes.refused)).toBeGreaterThan(10);
  });

  test("may outnumber the bytes, and take the layout from the start of the file", async () => {
    const file = write("short.txt", "junk\n1,5;2\n2,5;4\n3;7\n");
    expectSame(
      fitOf(await shardsOf(file, "V1 ~ V2", 25, { skip: 1 })),
      await wholeFit(file, "V1 ~ V2", { skip: 1 }),
    );
  });

  test("are refused if rows follow what one took for a footer", async () => {
    const part = merged(await shardsOf(write("footer.csv", table(20)), "y ~ x", 2));
    part.shards[0].seam.footerLine = 11;
    expect(() => complete(part)).toThrow("where the table ends");
  });

  test("keep the kind that a column has at the start, and say where a bad cell is", async () => {
    const text = `${table(3000)}${"1,oops\n".repeat(20_000)}`;
    const run = summarise(write("late.csv", text), "y ~ x", { shard: { number: 9, count: 9 } });
    await expect(run).rejects.toThrow(/"oops".*line 1 of .*late.csv after byte \d+/);
  });

  test.each([
    [
      "a bad row after a quoted break",
      `y,x,g\n1,2,"a\nb"\n${"1,2,c\n3,5,d\n".repeat(30_000)}1,2\n`,
      "has 2 cells",
    ],
    ["labels, then numbers", `y,x\n${"1,NA\n".repeat(30_000)}1,a\n${"1,NA\n".repeat(40_000)}1,2\n`, "labels"],
  ])("are refused for %s", async (_, text, words) => {
    const texts = await shardsOf(write("odd.csv", text), "y ~ x", 2);
    expect(() => fitOf(texts)).toThrow(words);
  });

  test.each([
    ["a.csv", table(9), "y ~ lag(x)", "lag needs"],
    ["a.csv", table(9), "y ~ lead(x)", "lead needs"],
    ["a.csv", table(9), "y ~ trend", "trend needs"],
    ["a.csv.gz", gzipSync(table(9)), "y ~ x", "in order"],
    ["a.txt", Buffer.from(`\ufeff${table(9)}`, "utf16le"), "y ~ x", "in order"],
  ])("cannot be taken of %s for $2", async (name, content, formula, words) => {
    const file = write(name, content);
    await expect(shardsOf(file, formula, 2)).rejects.toThrow(words);
    expectSame(fitOf(await shardsOf(file, formula, 1)), await wholeFit(file, formula));
  });
});

describe("shards of binary files", () => {
  const formula = "IQ ~ lag(tx.IQ, 2) + lead(z, 3) + trend";
  const optionsFor = (rows) => ({
    with: [{ prefix: "tx", file: write("tx.cf32", samples(rows, 0.3)) }],
    define: ["z = lag(IQ) * lead(tx.IQ)"],
    subset: "trend != 9",
  });

  test("are exact in lag, lead and trend for every count", async () => {
    const [file, options] = [write("rx.cf32", samples(24, 0)), optionsFor(24)];
    const whole = await wholeFit(file, formula, options);
    for (const k of range(26)) expectSame(fitOf(await shardsOf(file, formula, k + 1, options)), whole);
  });

  test("are exact over many batches", async () => {
    const [file, options] = [write("rx.cf32", samples(70_001, 0)), optionsFor(70_001)];
    const { checks: _, ...whole } = await wholeFit(file, formula, options);
    expect(fitOf(await shardsOf(file, formula, 2, options))).toMatchObject(roughly(whole));
  });

  test("are taken of SigMF by either name, and of NumPy", async () => {
    const meta = write("r.sigmf-meta", '{"global":{"core:datatype":"cf32_le"}}');
    const data = write("r.sigmf-data", samples(30, 0));
    const [[first], [, second]] = [
      await shardsOf(meta, "IQ ~ lag(IQ)", 2),
      await shardsOf(data, "IQ ~ lag(IQ)", 2),
    ];
    expectSame(fitOf([first, second]), await wholeFit(meta, "IQ ~ lag(IQ)"));
    const header = `\x93NUMPY\x01\0\x46\0${"{'descr':'<c8','fortran_order':False,'shape':(15,2)}".padEnd(70)}`;
    const array = write("a.npy", Buffer.concat([Buffer.from(header, "latin1"), samples(30, 0)]));
    expectSame(fitOf(await shardsOf(array, "V1 ~ lag(V2)", 4)), await wholeFit(array, "V1 ~ lag(V2)"));
  });

  test("of joined files of two lengths are refused", async () => {
    await expect(shardsOf(write("rx.cf32", samples(25, 0)), formula, 2, optionsFor(24))).rejects.toThrow(
      "25 and 24 rows",
    );
  });
});

describe("a merge", () => {
  const file = write("merge.csv", table(60));

  test("starts lags afresh in each file, even of one name", async () => {
    const texts = [table(20), table(30, 7)];
    const parts = [];
    for (const [k, text] of texts.entries())
      parts.push(...(await shardsOf(write(`${k}/r.csv`, text), "y ~ lag(x)", 1)));
    const joined = await wholeFit(write("both.csv", `${texts[0]}NA,NA\n${texts[1].slice(4)}`), "y ~ lag(x)");
    expect(fitOf(parts)).toMatchObject(roughly({ nobs: 48, coefficients: joined.coefficients }));
  });

  test("gives the same for any tree, though it keeps only some of the rows for the checks", async () => {
    const texts = await shardsOf(write("long.cf32", samples(60_000, 0)), "IQ ~ lag(IQ)", 24);
    const halves = [0, 1].map((side) => writePart(merged(texts.filter((_, k) => k % 2 === side))));
    expect(merged(texts).shards.filter(({ sample }) => sample)).toHaveLength(16);
    expectSame(fitOf(halves), fitOf(texts.toReversed()));
  });

  test("checks the assumptions", async () => {
    const text = `y,x\n${range(9000)
      .map((i) => `${Math.sin(i / 9)}+${Math.cos(i / 7) + 2}i,${wave(i)}\n`)
      .join("")}`;
    expect(fitOf(await shardsOf(write("smooth.csv", text), "y ~ x", 2)).warnings.join()).toContain(
      "autocorrelated",
    );
  });

  test("refuses a shard that is given twice, by any path or within a partial merge", async () => {
    const texts = await shardsOf(file, "y ~ x", 3);
    const [copy] = await shardsOf(write("elsewhere/merge.csv", table(60)), "y ~ x", 3);
    expect(() => fitOf([...texts, copy], true)).toThrow(/shard 1\/3 .* given twice/);
    expect(() => fitOf([writePart(merged(texts)), texts[1]])).toThrow(/shard 2\/3 .* given twice/);
    const whole = await shardsOf(file, "y ~ x", 1);
    expect(() => fitOf([...texts, ...whole])).toThrow("given twice");
  });

  test("refuses a missing shard unless told to go on, and then warns", async () => {
    const [first, , third] = await shardsOf(file, "y ~ x", 3);
    expect(() => fitOf([first, third])).toThrow(/Shard 2\/3 of .*merge.csv is missing/);
    expect(fitOf([first, third], true).warnings[0]).toMatch(/Shard 2\/3 .* is missing/);
  });

  test("refuses the shards of a file that changed between them", async () => {
    const [first] = await shardsOf(write("changed.csv", table(20)), "y ~ x", 2);
    const [, second] = await shardsOf(write("changed.csv", table(20, 1)), "y ~ x", 2);
    expect(() => fitOf([first, second])).toThrow("may have changed");
  });

  test.each([
    ["y ~ x + conj(x)", {}, "another model. Its formula"],
    ["y ~ x", { subset: "x > 0" }, "--subset"],
    ["y ~ x", { define: ["x = 2 * x"] }, "--define"],
    ["y ~ x", { na: ["0"] }, "--na"],
    ["y ~ x", { decimal: "." }, "other flags"],
  ])("refuses %s with %j", async (formula, options, words) => {
    const [[first], [, second]] = [await shardsOf(file, "y~x", 2), await shardsOf(file, formula, 2, options)];
    expect(() => fitOf([first, second])).toThrow(words);
  });

  test("refuses a part that is cut short, edited or none", async () => {
    const [text] = await shardsOf(file, "y ~ x", 1);
    const read = (content) => readParts([write("part.json", content)]).next();
    for (const length of [0, 1, 500, text.length - 2])
      await expect(read(text.slice(0, length))).rejects.toThrow("cut short");
    await expect(read(text.replace('"count":60', '"count":59'))).rejects.toThrow("damaged");
    await expect(read(text.replace('"formatVersion":1', '"formatVersion":9'))).rejects.toThrow("Upgrade");
    for (const other of ["{}", table(3)]) await expect(read(other)).rejects.toThrow("no summary");
    expect((await read(JSON.stringify(JSON.parse(text), null, 2))).value.part.totals.rows).toBe(60);
  });

  test("opens a summary of version 1", () => {
    const fit = fitOf([readFileSync(new URL("fixtures/version-1.txt", import.meta.url), "utf8")]);
    // The rows of y = (1 + 2i)·x + e, where e is orthogonal to 1 and x.
    expect(fit).toMatchObject(
      roughly({
        nobs: 4,
        coefficients: [
          { re: 0, im: 0 },
          { re: 1, im: 2 },
        ],
      }),
    );
  });

  test("takes an accumulator that the release saved, and says that no checks were made", () => {
    const path = "../../../../../packages/models/src/clm/accumulate/fixtures/version-1.json";
    const text = readFileSync(new URL(path, import.meta.url), "utf8");
    const fit = fitOf([text]);
    expectSame(fit.coefficients, ClmAccumulator.fromJSON(text).fit({ loss: "OLS" }).toJSON().coefficients);
    expect(fit.warnings[0]).toContain("No checks of assumptions were made");
  });
});
