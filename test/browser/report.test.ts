import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { clm } from "@argand/models";
import { readCsv } from "@argand/tables/read";
import { expect } from "vitest";
import { argand, ROOT, scratchFolder } from "../cli/argand.ts";
import { browserTest } from "./launch.ts";

browserTest("a report shows Node's numbers and fits a phone, and a plot is well-formed XML", async (page) => {
  const name = "<script>alert(1)</script>\u0001\uffff&";
  const text = readFileSync(join(ROOT, "data/seatbelts.csv"), "utf8").replace("petrol", name);
  const cwd = scratchFolder({ "data.csv": text });
  const formula = `casualties ~ \`${name}\``;
  const files = ["--report", "report.html", "--plot", "plot.svg", "--plot-kind", "coefficients"];
  const run = argand(["clm", "data.csv", formula, "--orders", "1,0,0", ...files], { cwd });
  expect(run.status, run.stderr).toBe(0);

  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(pathToFileURL(join(cwd, "report.html")).href);
  const rows = await page.locator("[aria-label=Coefficients] tbody tr").allInnerTexts();
  const shown = rows.map((row) => /\b(?:Re|Im)\t(\S+)/.exec(row)[1].replaceAll("−", "-"));
  const estimates = clm(formula, readCsv(text), { orders: [1, 0, 0] }).tidy();
  expect(shown).toEqual(estimates.map(({ estimate }, k) => estimate.toFixed(shown[k].split(".")[1]?.length)));
  expect(await page.locator("header code").innerText()).toContain("<script>alert(1)</script>");
  expect(await page.locator("script").count()).toBe(0);
  expect(await page.locator("figure > svg").count()).toBe(11);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const clipped = await page.locator("figure > svg text").evaluateAll((labels) =>
    labels
      .filter((label) => {
        const [box, frame] = [label.getBoundingClientRect(), label.ownerSVGElement.getBoundingClientRect()];
        return box.left < frame.left - 1 || box.right > frame.right + 1;
      })
      .map((label) => label.textContent),
  );
  expect(clipped).toEqual([]);

  await page.goto(pathToFileURL(join(cwd, "plot.svg")).href);
  expect(await page.locator("parsererror, script").count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.textContent)).toContain("<script>alert(1)");
});

browserTest("a forecast is on the first screen, and two years of it show without scrolling", async (page) => {
  const cwd = scratchFolder();
  const args = [join(ROOT, "data/seatbelts.csv"), "casualties ~ 1", "--horizon", "24", "--report", "r.html"];
  expect(argand(["clm", ...args], { cwd }).status).toBe(0);
  await page.goto(pathToFileURL(join(cwd, "r.html")).href);
  for (const width of [1280, 375]) {
    await page.setViewportSize({ width, height: 800 });
    expect((await page.getByRole("img", { name: "Forecast of 24 steps" }).boundingBox()).y).toBeLessThan(600);
    const hidden = await page
      .locator("table[aria-label=Forecast]")
      .evaluate(({ parentNode }) => parentNode.scrollHeight - parentNode.clientHeight);
    expect(hidden).toBe(0);
  }
});
