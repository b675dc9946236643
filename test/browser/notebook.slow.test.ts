// Every analysis of the notebook, its code pasted elsewhere, and every format through its file input.
import { gzipSync } from "node:zlib";
import { clm, cvClasso } from "@argand/models";
import { expect } from "vitest";
import {
  grid,
  mat,
  npy,
  samples,
  touchstone,
  xlsx,
  zip,
} from "../../packages/tables/src/read/testing/write.ts";
import { openCell } from "./cell.ts";
import { browserTest } from "./launch.ts";
import { eventually, example, openNotebook, shownAs } from "./notebook.ts";

const belts = example("seatbelts");
const parts = (...values) => values.flatMap(({ re, im }) => [re, im].map(shownAs));

/** For each analysis: its first step, its data's origin, a column of one of its tables, and that table's first rows. */
const ANALYSES = {
  "Circuit or curve (cnls)": ["Fit a circuit", "Simulated"],
  "Regression and its checks (clm)": [
    "Allow for them",
    "Measured",
    "HAC error",
    clm("casualties ~ petrol + law", belts, { loss: "OLS", covariance: "HAC" })
      .tidy()
      .map((row) => expect.arrayContaining([row.term, shownAs(row.stdError), shownAs(row.upper)])),
  ],
  "Forecast (ARIMA errors)": [
    "Forecast",
    "Measured",
    "step",
    clm("casualties ~ 1", belts, { errors: [0, 1, 1], seasonal: [0, 1, 1], period: 12 })
      .forecast(3)
      .map(({ step, mean, lower, upper }) => [step, ...parts(mean, lower, upper)]),
  ],
  "Choosing terms (classo)": [
    "List the terms",
    "Simulated",
    "modulus",
    cvClasso("y ~ .", example("lasso"), { intercept: true })
      .selected()
      .map((row) => [shownAs(row.lambda), row.term, ...parts(row), shownAs(row.modulus)]),
  ],
  "Spectrum and coherence (spectrum)": ["Measure the transfer", "Simulated"],
  "Direct links (cglasso)": [
    "Test each pair",
    "Simulated",
    "adjustedPValue",
    [1, 2, 3, 4, 5].map((k) => expect.arrayContaining([`s${k}`, `s${k + 1}`])),
  ],
  "Principal components (cpca)": ["Find what the series share", "Simulated"],
};

browserTest(
  "each example gives Node's numbers, and its code draws the same plots in a notebook's cell",
  async (page) => {
    const { control, alerts, finished, rowsWith, texts } = await openNotebook(page);
    await finished("Fit a circuit");
    expect(await control("Analysis").locator("option").allTextContents()).toEqual(Object.keys(ANALYSES));
    const plots = texts("figure > svg");
    const shown = [];
    for (const [title, [step, origin, column, rows]] of Object.entries(ANALYSES)) {
      await control("Analysis").selectOption(title);
      await finished(step);
      expect(await alerts(), title).toEqual([]);
      expect(await texts(".about")()).toEqual([expect.stringMatching(`^${origin}: `)]);
      if (rows) expect((await rowsWith(column)()).slice(0, rows.length)).toEqual(rows);
      const codes = await page.locator("textarea").evaluateAll((boxes) => boxes.map(({ value }) => value));
      shown.push({ code: codes.join("\n"), plots: await plots() });
    }
    const [heading] = await texts("pre > code")();
    const width = Number(await page.locator("figure > svg").first().getAttribute("width"));

    await openCell(page);
    for (const { code, plots: expected } of shown) {
      await page.evaluate(`(async () => {
      document.body.replaceChildren();
      const display = (value) => value instanceof Node && document.body.append(value);
      const FileAttachment = (name) => globalThis.FileAttachment("data/" + name);
      const Plot = { plot: (options) => globalThis.Plot.plot({ ...options, width: ${width} }) };
      ${heading.replace(/^import .*/, "")}
      ${code}
    })()`);
      expect(expected.length).toBeGreaterThan(1);
      expect(await plots()).toEqual(expected);
    }
  },
);

browserTest(
  "files of every format are read, with what was assumed, or refused with the reason",
  async (page) => {
    const { control, alerts, notes, finished, edit, load, rowsWith, texts } = await openNotebook(page);
    const column = (k) => [0, 1, 2].map((row) => [10 * k + 0.125 + row, -0.5]);
    const meta = JSON.stringify({
      global: { "core:datatype": "cf64_le", "core:sample_rate": 2000 },
      captures: [],
    });
    const formats = [
      ["Touchstone", (values) => ({ "a.s1p": touchstone(values) })],
      ["NumPy", (values) => ({ "a.npy": npy(values) })],
      ["NumPy", (values) => ({ "a.npz": zip({ "z.npy": npy(values) }) })],
      ["MATLAB", (values) => ({ "a.mat": mat(values) })],
      ["Excel", (values) => ({ "a.xlsx": xlsx({ Sheet1: grid(values) }) })],
      ["I/Q", (values) => ({ "a.cf64": samples(values) })],
      ["NumPy", (values) => ({ "a.npy.gz": gzipSync(npy(values)) })],
      ["SigMF.*2,000 rows a second", (values) => ({ "a.sigmf-meta": meta, "a.sigmf-data": samples(values) })],
    ];
    for (const [k, [format, write]] of formats.entries()) {
      await load(write([column(k)]));
      await eventually(texts("td")).toEqual(expect.arrayContaining([String(10 * k + 0.125), "-0.5"]));
      expect(await texts(".about")()).toEqual([expect.stringMatching(format)]);
    }

    await load({ "a.sigmf-meta": meta });
    await eventually(alerts).toEqual([expect.stringContaining("a.sigmf-data")]);
    expect(await page.getByText("choose both at once").isVisible()).toBe(true);
    await load({ "ragged.csv": "y,x\n1,2\n3,4,5\n6,7\n8,9\n" });
    await eventually(alerts).toEqual([expect.stringMatching(/line 3/i)]);
    await eventually(() => page.locator("figure, table").count()).toBe(0);

    // The cure that a refusal names is typed into the code, and outlasts a change of analysis.
    const sweep = (k) =>
      `Sweep ${k}\nf,Re(Z),-Im(Z)\n${[1, 2, 4, 8, 9, 12].map((f) => `${f},${k * f},${f % 5}\n`).join("")}`;
    await load({ "two.csv": `${sweep(1)}\n${sweep(7)}` });
    await eventually(alerts).toEqual([expect.stringMatching(/several tables.*option table.*Sweep 7/s)]);
    await edit("Read two.csv", "name:", "table: 2, name:");
    await eventually(texts("td")).toContain("84");
    expect(await notes()).toContainEqual(expect.stringMatching(/^Assumed: changed the sign/));
    await control("Analysis").selectOption("Regression and its checks (clm)");
    await eventually(texts("td")).toContain("7");
    await finished("Resist outliers");

    await edit("Allow for them", "const usual", "const const");
    await eventually(texts("section:nth-child(2) [role=alert]")).toHaveLength(1);
    await page.locator("section:nth-child(2)").getByRole("button", { name: "Reset" }).click();
    await eventually(texts("td")).toContain("7");

    const drive = example("sensors").map(({ s1 }) => [s1.re, s1.im]);
    await load({
      "in.cf64": samples([drive]),
      "out.cf64": samples([drive.map(([re, im]) => [-3 * im, 3 * re])]),
    });
    await control("Data").selectOption("in.cf64 beside out.cf64");
    await control("Analysis").selectOption("Regression and its checks (clm)");
    await eventually(rowsWith("HAC error")).toContainEqual(expect.arrayContaining(["IQ", "im", 3]));
  },
);
