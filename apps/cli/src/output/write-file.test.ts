import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/cli/argand.ts";
import { checkWritable, writeWhole } from "./write-file.ts";

test("replaces the file that a link points to, unless that is an input", async () => {
  const folder = scratchFolder({ file: "old" });
  const [file, link] = [join(folder, "file"), join(folder, "link")];
  symlinkSync(file, link);
  await expect(checkWritable(link, [file])).rejects.toThrow("it is an input");
  await writeWhole([{ path: link, text: "new" }]);
  expect([readFileSync(file, "utf8"), lstatSync(link).isSymbolicLink()]).toEqual(["new", true]);
  expect(readdirSync(folder).sort()).toEqual(["file", "link"]);
});

test("a write that fails at the last step leaves nothing behind", async () => {
  const folder = scratchFolder();
  const path = join(folder, "x".repeat(300));
  await expect(writeWhole([{ path, text: "text" }])).rejects.toThrow("the name is too long");
  expect(readdirSync(folder)).toEqual([]);
});

test("if one file cannot be drafted, the others stay as they were", async () => {
  const folder = scratchFolder({ first: "old" });
  const files = ["first", "absent/second"].map((name) => ({ path: join(folder, name), text: "new" }));
  await expect(writeWhole(files)).rejects.toThrow("no such folder");
  expect([readdirSync(folder), readFileSync(files[0].path, "utf8")]).toEqual([["first"], "old"]);
});
