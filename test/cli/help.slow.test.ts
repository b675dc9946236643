import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argand, ROOT, scratchFolder } from "./argand.ts";

const words = (line) => line.match(/"[^"]*"|'[^']*'|\S+/g).map((word) => word.replace(/^["']|["']$/g, ""));

test.each([
  "",
  "clm",
  "cnls",
  "classo",
  "predict",
  "acf",
  "spectrum",
  "cglasso",
  "cpca",
  "accumulate",
  "merge",
  "inspect",
])("the help of argand %s fits 80 columns, and ends with examples that run", (command) => {
  const { status, stdout } = argand(words(`${command} --help`));
  expect(status).toBe(0);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  const [, examples] = /\nExamples:\n((?: {2}argand .*\n)+)$/.exec(stdout.replaceAll("\\\n", ""));
  const cwd = scratchFolder();
  cpSync(join(ROOT, "data"), join(cwd, "data"), { recursive: true });
  for (const example of examples.trim().split("\n")) {
    const [line, output] = example.split(" > ");
    const run = argand(words(line).slice(1), { cwd });
    if (output) writeFileSync(join(cwd, output), run.stdout);
    expect(run.status, `${example}\n${run.stderr}`).toBe(0);
  }
});
