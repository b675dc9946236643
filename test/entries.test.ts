import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { ROOT } from "./cli/argand.ts";

/** Globals that both Node and browsers have, but Jest's jsdom environment does not. */
const NOT_IN_JSDOM =
  `TextEncoder TextDecoder structuredClone MessageChannel BroadcastChannel fetch Request Response
  ReadableStream WritableStream TransformStream CompressionStream DecompressionStream`.split(/\s+/);

test("every entry loads, and cells of text are fitted, without the globals that jsdom lacks", () => {
  const entries = Object.keys(manifest.exports).filter((subpath) => !subpath.endsWith(".json"));
  const input = `
    for (const name of ${JSON.stringify(NOT_IN_JSDOM)}) delete globalThis[name];
    for (const subpath of ${JSON.stringify(entries)}) await import("argand" + subpath.slice(1));
    const { clm } = await import("argand");
    const data = { y: ["2+i", "-1+2i", "5+2.5i"], x: ["1", "i", "2.5"] };
    console.log(JSON.stringify(clm("y ~ 0 + x", data, { loss: "OLS" }).coefficients));`;
  const output = execFileSync(process.execPath, ["--input-type=module"], {
    input,
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(JSON.parse(output)).toEqual([{ re: expect.closeTo(2, 12), im: expect.closeTo(1, 12) }]);
});

test("without TextDecoder, readCsv reads text, and says what it lacks for bytes", () => {
  const input = `
    for (const name of ${JSON.stringify(NOT_IN_JSDOM)}) delete globalThis[name];
    const { readCsv } = await import("argand");
    console.log(JSON.stringify(readCsv("y,x\\n1+2i,3\\n")));
    try { readCsv(Uint8Array.of(49, 10)); } catch (error) { console.log(error.message); }`;
  const options = { input, cwd: ROOT, encoding: "utf8" };
  const [rows, refusal] = execFileSync(process.execPath, ["--input-type=module"], options).split("\n");
  expect(JSON.parse(rows)).toEqual([{ y: { re: 1, im: 2 }, x: 3 }]);
  expect(refusal).toContain("has no TextDecoder");
});

test("tools can read argand/package.json", () => {
  expect(createRequire(import.meta.url)("argand/package.json").version).toBe(manifest.version);
});
