// Runs the built command, as a user would.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const FIXTURES = join(ROOT, "test/cli/fixtures");

export function argand(args, options = {}) {
  const settings = { cwd: ROOT, encoding: "utf8", timeout: 60_000, maxBuffer: 2 ** 28, ...options };
  return spawnSync(process.execPath, [join(ROOT, "dist/cli.js"), ...args], settings);
}

/** A folder with these files in it, removed when the test ends. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "argand-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** One message with each of `words` in it, no stack trace and no output. */
export function expectRefusal({ status, stdout, stderr }, expectedStatus, words) {
  expect(stderr.match(/^Error: /gm), stderr).toHaveLength(1);
  expect(stderr).not.toMatch(/^\s+at .*:\d+|Unexpected failure/m);
  for (const word of words) expect(stderr).toContain(word);
  expect({ status, stdout }).toEqual({ status: expectedStatus, stdout: "" });
}

/** A matcher of the JSON in this text, to rounding. */
export const roughly = (text) =>
  JSON.parse(text, (_, x) =>
    typeof x === "number" ? expect.closeTo(x, 9 - Math.log10(1e-3 + Math.abs(x))) : x,
  );

const numbersIn = (value) =>
  typeof value === "number"
    ? [value]
    : typeof value === "object" && value
      ? Object.values(value).flatMap(numbersIn)
      : [];

/** Compares every leaf. Numbers may differ by `tolerance` times the largest number in their field. */
function expectClose(actual, expected, tolerance, path, scale) {
  if (typeof expected !== "object" || expected === null) {
    if (typeof expected !== "number" || typeof actual !== "number") expect(actual, path).toBe(expected);
    else
      expect(Math.abs(actual - expected), path).toBeLessThanOrEqual(
        tolerance * (scale ?? Math.abs(expected)),
      );
    return;
  }
  if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
  const isField = Array.isArray(expected) || "re" in expected;
  const fieldScale = scale ?? (isField ? Math.max(...numbersIn(expected).map(Math.abs)) : undefined);
  for (const [key, value] of Object.entries(expected))
    expectClose(actual?.[key], value, tolerance, `${path}.${key}`, fieldScale);
}

/** A test for each case of fixtures/GROUP.json, whose answers were computed independently from the definitions. */
export function testReferenceCases(group) {
  const cases = JSON.parse(readFileSync(join(FIXTURES, `${group}.json`), "utf8"));
  test.each(cases)(`${group}: $name`, ({ args, checks }) => {
    const run = argand([...args, "--json"], { cwd: FIXTURES });
    for (const check of checks) {
      if (check.fails) return expectRefusal(run, 1, check.fails);
      expect(run.status, run.stderr).toBe(0);
      const result = JSON.parse(run.stdout);
      if (check.expect) expectClose(result, check.expect, check.tolerance, "result");
      for (const [key, most] of Object.entries(check.atMost ?? {}))
        expect(result[key]).toBeLessThanOrEqual(most);
    }
  });
}
