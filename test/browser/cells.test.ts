// Data into the browser build and results out of it, through the libraries that a notebook uses.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { classo, clm } from "@argand/models";
import { readCsv } from "@argand/tables/read";
import * as Arrow from "apache-arrow";
import { expect, test } from "vitest";
import { ROOT } from "../cli/argand.ts";
import { openCell } from "./cell.ts";
import { browserTest } from "./launch.ts";

const closeTo = (values) =>
  values.map(({ re, im }) => ({ re: expect.closeTo(re, 7), im: expect.closeTo(im, 7) }));

browserTest("the rows of a FileAttachment go into clm and classo, typed or not", async (page) => {
  await openCell(page);
  for (const [file, formula] of [
    ["data/seatbelts.csv", "casualties ~ petrol + law"],
    ["data/lasso.csv", "y ~ ."],
  ]) {
    const rows = readCsv(readFileSync(join(ROOT, file)));
    const expected = [clm(formula, rows, { loss: "OLS" }).coefficients, classo(formula, rows).coef(0.5).beta];
    for (const typed of [false, true]) {
      const found = await page.evaluate(
        async ([file, formula, typed]) => {
          const rows = await FileAttachment(file).csv({ typed });
          return [
            Argand.clm(formula, rows, { loss: "OLS" }).coefficients,
            Argand.classo(formula, rows).coef(0.5).beta,
          ];
        },
        [file, formula, typed],
      );
      expect(found).toEqual(expected.map(closeTo));
    }
  }
});

browserTest("results display in a cell, and their rows in a table", async (page) => {
  await openCell(page);
  const name = "<img src=x>";
  // No part of a coefficient is 0, which would print as rounding that differs between runtimes.
  const data = { y: ["1+i", "2+3i", "2+4i", "5+4i", "6+8i", "7+9i"], [name]: [1, 2, 3, 4, 5, 6] };
  const { shown, inspected, tables } = await page.evaluate((data) => {
    const { classo, clm, flatRows, Matrix, show } = Argand;
    const fit = clm("y ~ .", data, { loss: "OLS" });
    const path = classo("y ~ .", data, { lambda: [2, 1] });
    const results = [fit, fit.summary(), path, Matrix.from([["1+2i"].map(Argand.parseComplex)])];
    document.body.append(...results.map(show));
    const firstRow = (rows) =>
      [...Inputs.table(rows, { select: false }).querySelectorAll("tr")]
        .slice(0, 2)
        .map((row) => [...row.cells].slice(1).map((cell) => cell.textContent));
    return {
      shown: [...document.querySelectorAll("pre")].map((element) => element.textContent),
      inspected: results.map((result) => inspect(result).textContent),
      tables: [fit.tidy(), path.tidy(), flatRows(fit.diagnostics())].map(firstRow),
    };
  }, data);
  const fit = clm("y ~ .", data, { loss: "OLS" });
  expect(shown.slice(0, 3)).toEqual(
    [fit, fit.summary(), classo("y ~ .", data, { lambda: [2, 1] })].map(String),
  );
  expect(shown[1]).toContain(name);
  expect(shown[3]).toMatch(/1\s*\+\s*2i/);
  expect(await page.locator("img").count()).toBe(0);
  expect(inspected[3]).toMatch(/^\s*Matrix \{rows: 1, columns: 1/);

  expect(tables.flat(2).join()).not.toContain("[object");
  const [coefficient, , diagnostic] = tables.map(([names, cells]) =>
    Object.fromEntries(names.map((name, k) => [name, cells[k]])),
  );
  expect(Number(coefficient.estimate)).toBeCloseTo(fit.coefficients[0].re, 3);
  expect(Number(diagnostic.residual_im)).toBeCloseTo(fit.residuals[0].im, 3);
  await expect(page.evaluate("Argand.show([{ re: 1, im: 0 }])")).rejects.toThrow(/use Inputs.table/);
});

test("an Arrow table with nulls, a dictionary and 64-bit integers goes into clm and classo", () => {
  const rows = Array.from({ length: 40 }, (_, k) => ({
    y_re: k === 3 ? null : Math.sin(k) + k,
    y_im: Math.cos(3 * k) - k,
    count: k === 25 ? null : 2 ** 33 * (k % 7),
    site: k === 30 ? null : ["north", "south", "east"][k % 3],
    z: k === 11 ? null : { re: Math.sin(5 * k), im: k % 4 },
  }));
  const double = new Arrow.Float64();
  const types = {
    y_re: double,
    y_im: double,
    count: new Arrow.Int64(),
    site: new Arrow.Dictionary(new Arrow.Utf8(), new Arrow.Int32()),
    z: new Arrow.Struct(["re", "im"].map((part) => new Arrow.Field(part, double, true))),
  };
  const cell = (row, name) => (name === "count" && row.count !== null ? BigInt(row.count) : row[name]);
  const vectors = Object.entries(types).map(([name, type]) => [
    name,
    Arrow.vectorFromArray(
      rows.map((row) => cell(row, name)),
      type,
    ),
  ]);
  const whole = new Arrow.Table(Object.fromEntries(vectors));
  // As read from a file in two batches.
  const table = Arrow.tableFromIPC(Arrow.tableToIPC(whole.slice(0, 17).concat(whole.slice(17))));
  expect(table.batches).toHaveLength(2);

  const fit = clm("y ~ .", table);
  expect([fit.nobs, fit.terms.length]).toEqual([36, 5]);
  expect(fit.tidy()).toEqual(clm("y ~ .", rows).tidy());
  expect(classo("y ~ .", table).tidy()).toEqual(classo("y ~ .", rows).tidy());
});
