import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { argand, expectRefusal, roughly, scratchFolder } from "./argand.ts";

/** Several batches of rows. The reference level "a" comes late, and so does the first value of `note`. */
const ROWS = 14_000;
const wave = (k) => Math.sin(k * k).toFixed(6);
const lines = (header, write, rows = ROWS) =>
  `${header}\n${Array.from({ length: rows }, (_, i) => `${write(i)}\n`).join("")}`;
const LONG = lines("y_re,y_im,x,g,w,note", (i) => [
  i % 997 === 5 ? "NA" : wave(i),
  wave(i + 0.1),
  `${2 + Number(wave(i + 0.2))}+${Math.abs(wave(i + 0.3))}i`,
  i < 12_000 ? "bc"[i % 2] : "abc"[i % 3],
  i % 4,
  i < 6000 ? "" : "uv"[i % 2],
]);
const OTHER = lines("size;angle", (i) => `${(i % 9) + 1};${i % 360}`);

/** An ARIMA model of orders 0, 0, 0 is the same regression, but fitted in memory. */
function expectSameAsInMemory(args, options) {
  const [streamed, held] = [[], ["--orders", "0,0,0"]].map((more) =>
    argand(["clm", ...args, ...more, "--json"], options),
  );
  expect(streamed.status, streamed.stderr).toBe(0);
  expect(JSON.parse(streamed.stdout)).toEqual(roughly(held.stdout));
  expect(streamed.stderr).toBe(held.stderr);
}

test.each([
  ["y ~ . - note", "--weights", "w"],
  ["y ~ x * g + trend + lag(y, 3)", "--loss", "CLS", "--subset", 'note == "u" | lag(w) > 1'],
  [
    "y ~ lag(z) + t",
    "--loss",
    "MSE",
    "--with",
    "o=other.csv",
    "--define",
    "z = lag(db(o.size, o.angle), 6000)",
    "--define",
    "t = trend",
  ],
  ["y ~ trend", "--loss", "OLS", "--horizon", "2"],
  ["y ~ x * g + lead(x, 2) + trend", "--covariance", "HAC", "--weights", "w"],
  ["y ~ x + I(2 * x) + lag(z)", "--covariance", "HAC", "--lags", "7000", "--define", "z = x^2"],
  ["y ~ x + g", "--covariance", "HC3", "--loss", "CLS", "--subset", "w > 1"],
  ["y ~ . - w", "--cluster", "note"],
])("%s in one pass is as in memory", (...args) => {
  expectSameAsInMemory(["long.csv", ...args], {
    cwd: scratchFolder({ "long.csv": LONG, "other.csv": OTHER }),
  });
});

test("gzip on standard input is as in memory", () => {
  expectSameAsInMemory(["-", "y ~ x + g"], { input: gzipSync(LONG) });
});

test("standard input cannot be read twice, so it is held for a covariance", () => {
  expectSameAsInMemory(["-", "y ~ x + g", "--covariance", "HC3"], { input: LONG });
});

test("labels that would overflow a small heap pass through it", () => {
  const input = lines("y,g", (i) => `${i % 7}+${i % 11}i,${"ab"[i % 2].repeat(20)}`, 1000).replace(
    /\n.*/s,
    (rows) => `\n${rows.slice(1).repeat(800)}`,
  );
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=32" };
  const run = argand(["clm", "-", "y ~ g", "--json"], { input, env });
  expect(JSON.parse(run.stdout).nobs).toBe(800_000);
});

test("a fit in one pass is saved with its definitions, and a plot still gets the rows", () => {
  const cwd = scratchFolder({ "long.csv": LONG, "new.csv": "x,g\n1+2i,a\n" });
  const [streamed, held] = [[], ["--plot", "fit.svg"]].map((more) => {
    const fit = argand(
      ["clm", "long.csv", "y ~ z + g + trend", "--define", "z = x^2", "--save", "m.json", ...more],
      { cwd },
    );
    expect(fit.status, fit.stderr).toBe(0);
    return argand(["predict", "m.json", "new.csv", "--interval", "prediction", "--json"], { cwd }).stdout;
  });
  expect(JSON.parse(streamed)).toEqual(roughly(held));
});

test("a late fault is named by its line", () => {
  expectRefusal(argand(["clm", "-", "y ~ x"], { input: `${LONG}1,2,oops,a,1,u\n` }), 1, [
    '"oops"',
    `line ${ROWS + 2} `,
  ]);
});

test("a joined file must be as long", () => {
  const cwd = scratchFolder({ "long.csv": LONG, "other.csv": `${OTHER}1;2\n` });
  expectRefusal(argand(["clm", "long.csv", "y ~ x", "--with", "o=other.csv"], { cwd }), 1, [
    "14,000 rows",
    "14,001 rows",
  ]);
});

test("a model that grows too wide is read again from a file, and refused from a pipe", () => {
  // Seven factors of two levels: 128 coefficients, but 3⁷ columns once the second levels appear.
  const level = (i, bit) => "ab"[i < 6000 ? 0 : (i >> bit) & 1];
  const row = (i) => [`${wave(i)}+${i % 7}i`, ...[0, 1, 2, 3, 4, 5, 6].map((bit) => level(i, bit))];
  const input = lines("Run 7\ny,a,b,c,d,e,f,g", row, 6512);
  const formula = "y ~ a * b * c * d * e * f * g";
  expectRefusal(argand(["clm", "-", formula], { input }), 1, ["1,000 columns", "in a file"]);
  expectSameAsInMemory(["wide.csv", formula], { cwd: scratchFolder({ "wide.csv": input }) });
});
