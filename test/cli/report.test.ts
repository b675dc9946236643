import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { argand, scratchFolder } from "./argand.ts";

test("a report's command can be pasted, and gives the same bytes in another folder", () => {
  const [file, name] = ["it's $HOME.csv", "</code><i>&amp;\u001b"];
  const files = { [file]: `y,${name}\n1+2i,1\n3+1i,2i\n2-1i,3\n5i,4+1i\n4,2\n` };
  const reportOf = (args) => {
    const cwd = scratchFolder(files);
    expect(argand(args, { cwd }).status).toBe(0);
    return readFileSync(join(cwd, "r.html"), "utf8");
  };
  const args = ["clm", file, `y ~ \`${name}\``, "--loss", "Huber", "--seed", "5", "--report", "r.html"];
  const html = reportOf(args);
  const { document } = parseHTML(html);
  const [command, input, , seed] = [...document.querySelectorAll("dd")].map((node) => node.textContent);
  expect([input, seed, document.querySelector("i")]).toEqual([file, "5", null]);
  const { stdout } = spawnSync("sh", ["-c", `argand() { printf '%s\\n' "$@"; }; ${command}`], {
    encoding: "utf8",
  });
  const pasted = stdout.trimEnd().split("\n");
  expect(pasted).toEqual(args);
  expect(reportOf(pasted)).toBe(html);
});
