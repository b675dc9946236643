// The sets of LAPACK's test suite, and the input that makes a test program run just one of them.
import { readFileSync } from "node:fs";
import { LIB } from "./addon.mjs";

const LINEAR = "ge gb gt po pp pb pt he hp sy sp tr tp tb qr rq lq ql qp tz ls eq qt qx".split(" ");
const SHARED_INPUT = "nep sep svd glm gqr gsv lse".split(" ");
const EIGEN = [...SHARED_INPUT, ..."ec ed gg gd sb sg bb bak gbal gbak".split(" ")];
export const SETS = [
  ...["z", "c"].flatMap((p) => [...LINEAR, ...EIGEN].map((path) => p + path)),
  "dbb",
  "dsvd",
];

/** `orders`, if given, replaces the matrix orders of the standard input file. They may be at most 66. */
export function inputFor(set, orders) {
  const [precision, path] = [set[0], set.slice(1)];
  const linear = LINEAR.includes(path);
  const file = linear ? `${precision}test` : SHARED_INPUT.includes(path) ? path : set;
  let lines = readFileSync(`${LIB}/lapack/${file}.in`, "latin1").split("\n");
  // Several paths read a solution buffer that only an earlier path fills, so GT always runs first.
  const request = (name) => lines.find((line) => line.startsWith(name.toUpperCase()));
  if (linear) lines = [...lines.slice(0, 16), ...[...new Set([`${precision}gt`, set])].map(request), ""];
  if (orders) {
    const sizes = orders.split(",");
    if (linear) lines.splice(1, 4, sizes.length, sizes.join(" "), sizes.length, sizes.join(" "));
    else if (["nep", "sep", "sg", "gg"].includes(path)) lines.splice(1, 2, sizes.length, sizes.join(" "));
    else if (["svd", "bb"].includes(path))
      lines.splice(1, 3, sizes.length, sizes.join(" "), sizes.toReversed().join(" "));
  }
  return { program: `x${linear ? "lin" : "eig"}tst${precision}`, input: lines.join("\n") };
}
