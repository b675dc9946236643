// Runs the examples of the README and the manual.
//
// The `ts` blocks of a page run as one module, in which `expression; // → text` asserts what the value prints as.
// In a `console` block, each line that begins with `$` runs, and the lines after it must appear
// in its output in that order; a line of `…` stands for any that are left out.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { ROOT } from "./cli/argand.ts";
import { blocksIn, pages, runCommands, textOf, userProject } from "./manual.ts";

const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/g;

/** The same text, but for blanks, quotes, and digits beyond those shown. */
function expectPrintsAs(actual, shown) {
  const words = (text) => text.replace(NUMBER, "#").replace(/[\s"']/g, "");
  expect(words(actual), `${actual} is shown as ${shown}`).toBe(words(shown));
  const numbers = actual.match(NUMBER) ?? [];
  for (const [k, number] of (shown.match(NUMBER) ?? []).entries()) {
    const [, decimals = "", exponent = 0] = number.match(/^-?\d+(?:\.(\d+))?(?:e(.*))?$/);
    const halfUnit = 0.5 * 10 ** (Number(exponent) - decimals.length);
    expect(Math.abs(numbers[k] - number), `${actual} is shown as ${shown}`).toBeLessThanOrEqual(
      halfUnit * 1.001,
    );
  }
}

test.each([
  ["ts", 25],
  ["console", 8],
])("every %s block is found, with either line end, and there are at least %d", (language, fewest) => {
  const manual = pages.map(textOf).join("\n");
  const blocks = blocksIn(manual, language);
  expect(blocks).toHaveLength(manual.split(`\`\`\`${language}`).length - 1);
  expect(blocks.length).toBeGreaterThanOrEqual(fewest);
  expect(blocksIn(manual.replace(/\r?\n/g, "\r\n"), language)).toEqual(blocks);
});

describe.each(pages)("%s", (page) => {
  const text = textOf(page);
  const blocks = (language) => blocksIn(text, language);

  test("links only to files that exist", () => {
    const targets = [...text.replace(/```.*?```|`.*?`/gs, "").matchAll(/\]\((?!https?:)([^)#]+)/g)].map(
      ([, target]) => target,
    );
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  if (blocks("ts").length > 0) {
    test("has library examples that run and print what it shows", () => {
      const shown = [];
      const source = blocks("ts")
        .join("")
        .replace(/^(.+); \/\/ → (.+)$/gm, (_line, expression, value) => {
          return `printed_[${shown.push(value) - 1}] = inspect_(${expression}, { depth: 6, breakLength: Infinity });`;
        });
      const program = `import { inspect as inspect_ } from "node:util"; import { writeFileSync as write_ } from "node:fs";
        const printed_ = []; ${source} write_("printed.json", JSON.stringify(printed_));`;
      const cwd = userProject();
      writeFileSync(join(cwd, "page.mjs"), ts.transpile(program, { target: "esnext", module: "esnext" }));
      const { status, stderr } = spawnSync(process.execPath, ["page.mjs"], { cwd, encoding: "utf8" });
      expect(status, stderr).toBe(0);
      const printed = JSON.parse(readFileSync(join(cwd, "printed.json"), "utf8"));
      for (const [k, value] of shown.entries()) expectPrintsAs(printed[k], value);
    });
  }

  if (blocks("console").length > 0) {
    test("has commands that run and print what it shows", () => {
      for (const { command, shown, status, stdout } of runCommands(text, userProject())) {
        expect(status === 0, `${command}\n${stdout}`).toBe(!shown.some((line) => line.startsWith("Error: ")));
        const lines = stdout.split("\n").map((line) => line.trim());
        let next = 0;
        for (const line of shown.map((each) => each.trim()).filter((each) => each && each !== "…")) {
          next = lines.indexOf(line, next) + 1;
          expect(next, `${command}\ndoes not print\n${line}\nbut\n${stdout}`).toBeGreaterThan(0);
        }
      }
    });
  }
});
