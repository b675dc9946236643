import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as lapack from "@argand/linalg/lapack";
import { expect, test } from "vitest";
import { LIB } from "./addon.mjs";
import { routines } from "./table.mjs";

/** LAPACK's `z` routines in extra precision (ZXLASRC in its build files), which Debian leaves out. */
const EXTRA_PRECISE = 38;

test("the manual says how many z routines of LAPACK 3.11 are absent", () => {
  const symbols = execFileSync("nm", ["-D", "--defined-only", `${LIB}/lapack/liblapack.so.3`], {
    encoding: "utf8",
  });
  const built = symbols.match(/(?<= )z\w+(?=_$)/gm);
  const extra = routines.filter(({ name, group }) => group === "extra" && name.startsWith("z"));
  const absent = built.filter((name) => !(name in lapack)).length + EXTRA_PRECISE - extra.length;
  for (const path of ["README.md", "docs/lapack.md"]) {
    const text = readFileSync(new URL(`../../${path}`, import.meta.url), "utf8").replace(/\s+/g, " ");
    expect(text).toContain(
      `${absent} of LAPACK 3.11's ${built.length + EXTRA_PRECISE} \`z\` routines are absent`,
    );
  }
});
