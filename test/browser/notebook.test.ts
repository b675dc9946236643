// Builds apps/notebook and works every control, comparing what it shows with the same calls in Node.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { clm, cvClasso } from "@argand/models";
import { readCsv } from "@argand/tables/read";
import { expect } from "vitest";
import { ROOT, scratchFolder } from "../cli/argand.ts";
import { browserTest } from "./launch.ts";
import { serve } from "./serve.ts";

const example = (name) => readCsv(readFileSync(join(ROOT, `data/${name}.csv`)));
const eventually = (read) => expect.poll(read, { timeout: 15_000 });
/** A table shows six significant digits. */
const shownAs = (value) => expect.closeTo(value, 4.9 - Math.log10(Math.abs(value)));

function buildNotebook() {
  const out = scratchFolder();
  const flags = ["--root", "apps/notebook", "--template", "apps/notebook/page.tmpl", "--out", out];
  execFileSync("node_modules/.bin/notebooks", ["build", ...flags, "--", "apps/notebook/index.html"], {
    cwd: ROOT,
    stdio: "pipe",
  });
  return out;
}

browserTest("the notebook's controls give the numbers that Node does", async (page) => {
  const control = (label) => page.getByLabel(label, { exact: true });
  const enter = async (label, value) => {
    await control(label).fill(String(value));
    await control(label).press("Enter");
  };
  const load = (name, text) =>
    control("Or load a file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
  const texts = (selector) => () => page.locator(selector).allTextContents();
  const expectFit = (fit) => eventually(texts("pre")).toEqual([String(fit.summary())]);
  /** The first rows of the table that has this column, as numbers where they are. */
  const rowsWith = (column) => () =>
    page
      .locator(`table:has(th[title="${column}"]) tbody tr`)
      .evaluateAll((rows) =>
        rows
          .slice(0, 8)
          .map((row) => [...row.cells].slice(1).map(({ textContent }) => Number(textContent) || textContent)),
      );
  const expectTerms = (cv, lambda) =>
    eventually(rowsWith("modulus")).toEqual(
      cv
        .selected(lambda)
        .slice(0, 8)
        .map(({ term, re, im, modulus }) => [term, ...[re, im, modulus].map(shownAs)]),
    );

  await page.goto(`${await serve(buildNotebook())}index.html`);
  const seatbelts = example("seatbelts");
  await expectFit(clm("casualties ~ 1", seatbelts, { orders: [12, 1, 0] }));
  await eventually(() => page.locator("figure").count()).toBe(6);

  await enter("AR order p", 1);
  await enter("Differences d", 0);
  await enter("MA order q", 1);
  await control("Loss").selectOption("OLS");
  await enter("Steps ahead", 3);
  const arma = clm("casualties ~ 1", seatbelts, { orders: [1, 0, 1], loss: "OLS" });
  await expectFit(arma);
  await eventually(rowsWith("step")).toEqual(
    arma
      .forecast(3)
      .map(({ step, mean, lower, upper }) => [
        step,
        ...[mean, lower, upper].flatMap(({ re, im }) => [re, im].map(shownAs)),
      ]),
  );

  // An error stands where the result would, and goes when its cause does.
  await enter("Formula", "casualties ~ petrl");
  await eventually(texts("[role=alert]")).toEqual([expect.stringMatching(/"petrl".*"petrol"/)]);
  expect(await page.locator("pre").count()).toBe(0);
  await enter("Formula", "casualties ~ petrol");
  await expectFit(clm("casualties ~ petrol", seatbelts, { orders: [1, 0, 1], loss: "OLS" }));
  await eventually(texts("[role=alert]")).toEqual([expect.stringContaining("petrol")]);

  await control("Table").selectOption("Twenty predictors");
  const lasso = example("lasso");
  await expectFit(clm("y ~ x1 + x2", lasso));
  const cv = cvClasso("y ~ .", lasso, { intercept: true });
  await expectTerms(cv, Number(cv.lambda1se.toPrecision(4)));
  await enter("Penalty λ", 1);
  await expectTerms(cv, 1);
  await page.locator('form:has-text("Penalty λ") [type=range]').press("Home");
  await expectTerms(cv, Number(cv.lambda.at(-1).toPrecision(4)));
  await enter("Lasso formula", "y ~ x2 + x9");
  const small = cvClasso("y ~ x2 + x9", lasso, { intercept: true });
  await expectTerms(small, Number(small.lambda1se.toPrecision(4)));
  expect(await texts("[role=alert]")()).toEqual([]);

  const markup = "<img src=x onerror=alert(1)>";
  const lines = lasso.slice(0, 30).map(({ y, x2 }) => `${y.re};${y.im};(${x2.re},${x2.im})`);
  const csv = [`y_re;y_im;${markup}`, ...lines].join("\n");
  await load(`${markup}.csv`, csv);
  await expectFit(clm("y ~ .", readCsv(csv)));
  await eventually(texts("td")).toContainEqual(expect.stringContaining(markup));
  await enter("Formula", "y ~ `<img src=y>`");
  await eventually(texts("[role=alert]")).toEqual([expect.stringContaining("<img src=y>")]);
  expect(await page.locator("img").count()).toBe(0);

  await load("ragged.csv", "y,x\n1,2\n3,4,5\n6,7\n8,9\n");
  await eventually(texts("[role=alert]")).toEqual([expect.stringMatching(/line 3/i)]);
  await eventually(() => page.locator("figure, pre, table").count()).toBe(0);
  await control("Table").selectOption("One predictor");
  await expectFit(clm("y ~ x", example("regression")));
});
