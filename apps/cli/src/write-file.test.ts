import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/cli/argand.ts";
import { writeWhole } from "./write-file.ts";

test("replaces the file that a link points to, unless that is an input", async () => {
  const folder = scratchFolder({ file: "old" });
  const [file, link] = [join(folder, "file"), join(folder, "link")];
  symlinkSync(file, link);
  await expect(writeWhole(link, "new", [file])).rejects.toThrow("it is an input");
  expect(readFileSync(file, "utf8")).toBe("old");
  await writeWhole(link, "new");
  expect([readFileSync(file, "utf8"), lstatSync(link).isSymbolicLink()]).toEqual(["new", true]);
  expect(readdirSync(folder).sort()).toEqual(["file", "link"]);
});

test("a write that fails at the last step leaves nothing behind", async () => {
  const folder = scratchFolder();
  await expect(writeWhole(join(folder, "x".repeat(300)), "text")).rejects.toThrow("the name is too long");
  expect(readdirSync(folder)).toEqual([]);
});
