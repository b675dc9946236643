// The notebook's first screen, its editors and its worker. notebook.slow.test.ts has every analysis and format.
import { cnls } from "@argand/models";
import { expect } from "vitest";
import { browserTest } from "./launch.ts";
import { eventually, example, openNotebook, shownAs } from "./notebook.ts";

browserTest(
  "the notebook opens on a fit, runs what is typed, and answers during a long fit",
  async (page) => {
    await page.setViewportSize({ width: 375, height: 667 });
    const { control, alerts, notes, finished, edit, load, rowsWith, texts } = await openNotebook(page);
    const tau = (weights) => {
      const start = { R0: 5, R1: 100, Q: 1e-4, a: 0.7 };
      const fit = cnls("Z ~ R0 + par(R1, 1 / (Q * (2i * pi * f)^a))", example("impedance"), {
        start,
        weights,
      });
      const [{ value, lower, upper }] = fit.derive({ tau: "(R1 * Q)^(1 / a)" });
      return ["tau", ...[value, lower, upper].map(({ re }) => shownAs(re))];
    };
    await eventually(rowsWith("estimate")).toContainEqual(tau("1 / abs(Z)^2"));
    const plot = await page.locator('svg[aria-label="Nyquist plot"]').first().boundingBox();
    expect(plot.y + plot.height).toBeLessThan(667);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);

    // An error stands where the result would, and no older result stays.
    await edit("Fit a circuit", "1 / abs(Z)^2", "1 / abs(W)");
    await eventually(alerts).toEqual([expect.stringContaining('"W"')]);
    expect(await page.locator("figure, table").count()).toBe(0);
    await edit("Fit a circuit", "abs(W)", "abs(Z)");
    await eventually(rowsWith("estimate")).toContainEqual(tau("1 / abs(Z)"));
    expect(await page.getByText("The residuals show only noise").isVisible()).toBe(false);

    // A million resamples take minutes.
    const resamples = () => page.evaluate("document.querySelector(\"progress[max='1000000']\")?.value ?? 0");
    await control("Analysis").selectOption("Regression and its checks (clm)");
    await edit("Resist outliers", "bootstrap: 200", "bootstrap: 1000000");
    await eventually(resamples).toBeGreaterThan(0);
    await eventually(resamples).toBeGreaterThan(await resamples());
    await page.getByRole("button", { name: "Stop" }).click();
    await eventually(notes).toContainEqual(expect.stringMatching(/^Stopped/));
    await eventually(() => page.workers().length).toBe(0);

    await page.getByRole("button", { name: "Run", exact: true }).last().click();
    await eventually(resamples).toBeGreaterThan(0);
    const [busy] = page.workers();
    const markup = "<img src=x onerror=alert(1)>";
    const quoted = `${markup}') + undefinedName + ('\${1}\\`;
    const lines = example("regression").map(({ y, x }) => `(${y.re},${y.im});${x.re}`);
    await load({ [`${quoted}".csv`]: [`${quoted};x`, ...lines.slice(0, 30)].join("\n") });
    await finished("Look at the data");
    await eventually(() => page.workers().includes(busy)).toBe(false);

    // Users' text stays text, in the page and in the code.
    await control("Analysis").selectOption("Regression and its checks (clm)");
    await finished("Resist outliers");
    expect(await texts("figure text")()).toContainEqual(expect.stringContaining("<img"));
    expect(await alerts()).toEqual([]);
    expect(await page.locator("img").count()).toBe(0);
  },
);
