import { readFileSync } from "node:fs";
import * as lapack from "@argand/linalg/lapack";
import { expect, test } from "vitest";
import { routines } from "./table.mjs";

const page = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8").replace(/\s+/g, " ");

test("the entry exports the routines of the table, their error, and nothing else", () => {
  expect(Object.keys(lapack).sort()).toEqual(["ArgumentError", ...routines.map(({ name }) => name)].sort());
});

test("the manual's counts are true", () => {
  const ofLapack = routines.filter(({ group }) => group !== "blas");
  const paired = ofLapack.filter(({ single }) => single).length;
  // The conformance run keeps this page true.
  const rows = [...page("docs/routines.md").matchAll(/\| (`\w+`(?: `\w+`)?) \| .*? \| (suite|inner|\[)/g)];
  const count = (some) => some.flatMap(([, names]) => names.split(" ")).length;
  const reached = count(rows.filter(([, , how]) => how !== "["));
  expect(count(rows)).toBe(routines.length);
  for (const text of ["README.md", "docs/lapack.md"].map(page)) {
    expect(text).toContain(`${routines.length} names`);
    expect(text).toContain(`${paired / 2} complex LAPACK routines in two precisions`);
    expect(text).toContain(`${ofLapack.length - paired} real ones`);
    expect(text).toContain(`${(routines.length - ofLapack.length) / 2} BLAS routines in two precisions`);
    expect(text).toContain(`reach ${reached} of the names`);
    expect(text).toContain(`the other ${routines.length - reached}`);
  }
});
