// Type-checks the manual's examples against the built declarations, which the quick tests do without.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { blocksIn, pages, textOf, userProject } from "./manual.ts";

test("the examples pass strict TypeScript", () => {
  const cwd = userProject();
  const files = pages.map((page) => {
    const name = `${basename(page, ".md")}.mts`;
    writeFileSync(join(cwd, name), blocksIn(textOf(page), "ts").join(""));
    return name;
  });
  const flags = "--strict --noEmit --skipLibCheck --module nodenext --target es2022 --types node".split(" ");
  const compiler = "node_modules/typescript/bin/tsc";
  const { status, stdout } = spawnSync(process.execPath, [compiler, ...flags, ...files], {
    cwd,
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
