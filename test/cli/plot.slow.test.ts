import { linkSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { argand, expectRefusal, ROOT, scratchFolder } from "./argand.ts";

const read = (...path) => readFileSync(join(...path), "utf8");
const [SEATBELTS, LASSO] = ["seatbelts", "lasso"].map((name) => join(ROOT, `data/${name}.csv`));
const TINY = "y,x\n1+2i,1\n3+1i,2i\n2-1i,3\n5i,4+1i\n4,2\n";

/** The text of the file that a command writes. */
function written(args, flag, name, files = {}) {
  const cwd = scratchFolder(files);
  const run = argand([...args, flag, name], { cwd });
  expect(run.status, run.stderr).toBe(0);
  expect(readdirSync(cwd).sort()).toEqual([...Object.keys(files), name].sort());
  return read(cwd, name);
}

const textsOf = (markup, selector) =>
  [...parseHTML(markup).document.querySelectorAll(selector)].map((node) => node.textContent);

test.each([
  [
    ["clm", SEATBELTS, "casualties ~ law"],
    ["Actual and fitted values", "Actual", "Fitted", "Im casualties"],
  ],
  [["clm", SEATBELTS, "casualties ~ 1", "--orders", "1,1,0", "--horizon", "3"], ["Forecast of 3 steps"]],
  [
    ["classo", LASSO, "y ~ .", "--nlambda", "9", "--cv"],
    ["10-fold cross-validation", "min", "1se"],
  ],
  [
    ["acf", SEATBELTS, "casualties", "--plot-kind", "pacf"],
    ["Conjugate PACF", "Direct PACF", "Lag"],
  ],
])("--plot draws one SVG with its title and legend: %#", (args, texts) => {
  const svg = written(args, "--plot", "plot.svg");
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(textsOf(svg, "text")).toEqual(expect.arrayContaining(texts));
});

test("a lasso's report has its findings and plots, and refers to nothing outside", () => {
  const html = written(
    ["classo", LASSO, "y ~ .", "--nlambda", "9", "--criterion", "BIC"],
    "--report",
    "r.html",
  );
  expect(textsOf(html, "figure h3")).toEqual([
    "Coefficients along the path",
    "Paths on the complex plane",
    "Choice of λ by BIC",
    "Deviance explained",
  ]);
  expect(textsOf(html, "#findings")[0]).toContain("BIC chose λ");
  expect(html).not.toMatch(/<script|https?:|src=|(url|var)\(/);
});

test("a report holds the warnings, and says what cannot be drawn", () => {
  const html = written(["clm", "d.csv", "y ~ x"], "--report", "r.html", {
    "d.csv": "y,x\n1+2i,1\n3+1i,2i\n",
  });
  expect(textsOf(html, "#warnings li")).not.toEqual([]);
  expect(textsOf(html, ".undrawn p").join()).toContain("qq: The residuals have no distances");
});

test.each([
  [["--plot", "d.csv"], 2, "it is an input"],
  [["--report", "link.csv"], 2, "it is an input"],
  [["--with", "other=e.csv", "--plot", "e.csv"], 2, "it is an input"],
  [["--plot", "nowhere/p.svg"], 1, "no such folder"],
  [["--report", "."], 1, "it is a folder"],
  [["--plot", "p.png"], 2, "writes SVG"],
  [["--plot", "same", "--report", "./same"], 2, "the same file"],
  [["--plot-kind", "qq"], 2, "Add --plot"],
  [["--plot", "p.svg", "--plot-kind", "forecast"], 2, "needs --horizon"],
])("%j is refused, and nothing is written", (flags, status, words) => {
  const cwd = scratchFolder({ "d.csv": TINY, "e.csv": TINY });
  linkSync(join(cwd, "d.csv"), join(cwd, "link.csv"));
  expectRefusal(argand(["clm", "d.csv", "y ~ x", ...flags], { cwd }), status, [words]);
  expect(readdirSync(cwd).map((name) => read(cwd, name))).toEqual([TINY, TINY, TINY]);
});

test("the command loads neither Plot, a DOM nor the reports until it draws", () => {
  const loaded = new Set(["cli.js"]);
  for (const name of loaded)
    for (const [, next] of read(ROOT, "dist", name).matchAll(/^import .*"\.\/(.+)";$/gm)) loaded.add(next);
  const drawing = readdirSync(join(ROOT, "dist")).filter(
    (name) =>
      name.endsWith(".js") && /invalid aspectRatio|parseHTML|<!doctype/.test(read(ROOT, "dist", name)),
  );
  expect(drawing).not.toEqual([]);
  expect(drawing.filter((name) => loaded.has(name))).toEqual([]);
});
