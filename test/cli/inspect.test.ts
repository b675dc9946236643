import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argand, expectRefusal, ROOT, scratchFolder } from "./argand.ts";

const inspect = (input, ...flags) =>
  JSON.parse(argand(["inspect", "-", "--json", ...flags], { input }).stdout);
const table = (header, write, rows = 12) =>
  `${header}\n${Array.from({ length: rows }, (_, i) => `${write(i)}\n`).join("")}`;

test("reports the layout, and each column's type, gaps and statistics", () => {
  const text = "Run 7\ny_re;y_im;x;site;bad\n1;0;1,5;a;1\n3;4;NA;b;2\n2;2;Inf;a;x\n;1;2,5;;4\n";
  const { files, rows, columns } = inspect(Buffer.from(`\ufeff${text}`, "utf16le"));
  expect(files[0].format).toMatchObject({
    encoding: "utf-16le",
    delimiter: ";",
    decimal: ",",
    headerLine: 2,
  });
  expect(rows).toBe(4);
  expect(columns.filter(({ inDot }) => inDot)).toMatchObject([
    {
      name: "y",
      type: "complex",
      parts: ["y_re", "y_im"],
      missing: 1,
      mean: { re: 2, im: 2 },
      min: 1,
      max: 5,
      sd: expect.closeTo(5 ** 0.5, 12),
    },
    { name: "x", type: "real", count: 2, missing: 1, infinite: 1, min: 1.5, max: 2.5 },
    { name: "site", type: "text", missing: 1, levels: 2, mean: null },
    { name: "bad", type: "unreadable", error: expect.stringContaining("line 5") },
  ]);
  const { stdout } = argand(["inspect", "-"], { input: text });
  expect(stdout).toMatch(/Separator +semicolon[\s\S]*"y" from "y_re" and "y_im"[\s\S]*Cannot read "x"/);
});

test("defined columns run on across the batches of a long file", () => {
  const { columns } = inspect(
    table("x", (i) => i, 40_000),
    "--define",
    "d = trend - lag(x, 2)",
  );
  expect(columns[1]).toMatchObject({ name: "d", missing: 2, min: 3, max: 3, count: 39_998 });
});

test.each([
  ["mag,phase", 30, "z = polar(mag, phase * pi / 180)"],
  ["s_abs,s_arg", 0.2, "s = polar(s_abs, s_arg)"],
  ["S21 (dB),S21 (deg)", 0.2, "s21 = db(`S21 (dB)`, `S21 (deg)`)"],
  ["dB(S11),ang(S11)", 30, "s11 = db(`dB(S11)`, `ang(S11)`)"],
  ["|Z|/Ohm,Phase(Z)/deg", 3, "z = polar(`|Z|/Ohm`, `Phase(Z)/deg` * pi / 180)"],
  ["WSPD,WDIR", 30, "wind = -compass(WSPD, WDIR)"],
  ["Vel3 (mm/s),Dir3 (deg)", 30, "velocity3 = compass(`Vel3 (mm/s)`, `Dir3 (deg)`)"],
  ["u,v", 1, "uv = complex(u, v)"],
])("points out %s", (header, step, define) => {
  expect(inspect(table(header, (i) => [i + 1, i * step])).likelyJoins).toMatchObject([{ define }]);
});

test("points out codes for missing values, but not where they are true values", () => {
  const write = (i) => [
    i % 4 ? i / 10 : 99,
    99 + 20 * i,
    i % 4 ? 100 + i : 46340,
    i === 3 ? "-999-999i" : `${i}+1i`,
    88 + i,
  ];
  const { likelyMissingCodes, suggestion } = inspect(table("height,bearing,flow,y,score", write));
  expect(likelyMissingCodes).toEqual([
    { value: "99", columns: [{ name: "height", count: 3 }], elsewhere: true },
    { value: "46340", columns: [{ name: "flow", count: 3 }], elsewhere: false },
    { value: "-999-999i", columns: [{ name: "y", count: 1 }], elsewhere: false },
  ]);
  expect(suggestion.command).toBe("argand clm - 'y ~ height' --na y=-999-999i --na height=99");
});

test.skipIf(process.platform === "win32").each([
  ["it's $(here) & `now`.csv", "y `1`,x's $HOME\\!", [], 2],
  ["-tab\there\u001b.csv", "y,x\u001b[0m", [], 2],
  ["-100%\n.csv", 'y,"it\'s\n100% \\n é!"', [], 2],
  ["skipped.csv", "1,2\ny,x", ["--skip", "1", "--na", "x=3"], 2],
])("the suggestion for %j runs in a shell", (name, header, flags, terms) => {
  const cwd = scratchFolder({ [name]: table(header, (i) => `${i % 5}+${i % 3}i,${i}`) });
  const { stdout } = argand(["inspect", ...flags, "--", name], { cwd });
  expect(stdout).not.toContain("\u001b");
  const script = `argand() { "$NODE" "$CLI" "$@" --json; }\n${stdout.trim().split("\n").at(-1)}`;
  const env = { NODE: process.execPath, CLI: join(ROOT, "dist/cli.js"), PATH: process.env.PATH };
  for (const shell of ["sh", "bash"]) {
    const run = spawnSync(shell, ["-c", script], { cwd, env, encoding: "utf8" });
    expect(JSON.parse(run.stdout).terms, run.stderr).toHaveLength(terms);
  }
});

test("suggests nothing for a file without numbers, and refuses an empty one", () => {
  expect(inspect("a,b\nx,y\nz,w\n", "--header", "yes").suggestion).toBeNull();
  expectRefusal(argand(["inspect", "-"], { input: "" }), 1, ["empty"]);
});

test("offers an impedance a circuit that fits it, a lone series its spectrum, and a regression neither", () => {
  const offered = (file) => JSON.parse(argand(["inspect", file, "--json"]).stdout).alternative;
  const fit = JSON.parse(argand([...offered("data/impedance.csv").args, "--json"]).stdout);
  for (const [j, truth] of [12, 450, 3e-6, 0.88].entries())
    expect(fit.coefficients[j].re / truth).toBeCloseTo(1, 1);
  expect(offered("data/regression.csv")).toBeNull();
  expect(inspect(table("I,Q", (i) => `${i % 5},${i % 3}`, 300)).alternative.args).toEqual([
    "spectrum",
    "-",
    "IQ",
  ]);
  expect(inspect(table("f/kHz,Z", (i) => `${i + 1},${i + 1}-2i`)).alternative).toBeNull();
});
