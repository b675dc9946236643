import {
  closeSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argand, expectRefusal, scratchFolder } from "./argand.ts";

const DATA = "y,x\n1,1\n2,3\n4,4\n3,7\n";
const FIT = ["clm", "d.csv", "y ~ x"];

function linkedFolder() {
  const cwd = scratchFolder({ "d.csv": DATA, old: "old" });
  mkdirSync(join(cwd, "o/inner"), { recursive: true });
  const links = { link: "o", deep: "o/inner", dangling: "deep/../x", chain: "dangling", circle: "circle" };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  linkSync(join(cwd, "old"), join(cwd, "hard"));
  return cwd;
}

test.each([
  ["o/x", "link/x"],
  ["o/x", "deep/../x"],
  ["o/x", "chain"],
  ["old", "hard"],
])("%s and %s are one output", (save, report) => {
  const cwd = linkedFolder();
  expectRefusal(argand([...FIT, "--save", save, "--report", report], { cwd }), 2, ["the same file"]);
  expect(readdirSync(join(cwd, "o"))).toEqual(["inner"]);
});

test("names that only look alike are two outputs, and a link to nothing is followed", () => {
  const cwd = linkedFolder();
  expect(argand([...FIT, "--save", "x", "--plot", "deep/../x"], { cwd }).status).toBe(0);
  expect(["x", "o/x"].map((name) => readFileSync(join(cwd, name), "utf8")[0])).toEqual(["{", "<"]);
  symlinkSync("o/new", join(cwd, "fresh"));
  expect(argand([...FIT, "--save", "fresh"], { cwd }).status).toBe(0);
  expect([lstatSync(join(cwd, "fresh")).isSymbolicLink(), lstatSync(join(cwd, "o/new")).isFile()]).toEqual([
    true,
    true,
  ]);
  expectRefusal(argand([...FIT, "--save", "circle"], { cwd }), 1, ["circle"]);
});

test.each([
  [FIT, "d.csv", "is an input"],
  [["predict", "old", "d.csv"], "d.csv", "is an input"],
  [["predict", "old", "d.csv"], "hard", "is an input"],
  [[...FIT, "--save", "old"], "hard", "output goes"],
])("%j may not add its output to %s", (args, name, words) => {
  const cwd = linkedFolder();
  const descriptor = openSync(join(cwd, name), "a");
  const { status, stderr } = argand(args, { cwd, stdio: ["ignore", descriptor, "pipe"] });
  closeSync(descriptor);
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  expect(["d.csv", "old"].map((file) => readFileSync(join(cwd, file), "utf8"))).toEqual([DATA, "old"]);
});
