// The analyses on offer. Each writes the code of its steps, from its example's settings or from a guess at the user's.
// A step's `text` holds for any data, its `lesson` for the example, and its `advice` for the user's own.
import { js } from "./sources.js";

const rough = (size) => Number(size.toPrecision(1));

const circuit = {
  title: "Circuit or curve (cnls)",
  example: { file: "impedance.csv", y: "Z", f: "f", R0: 5, R1: 100, C: 1e-5 },
  // An arc as wide as the data, whose top lies in the middle of the sweep.
  guess: ({ y, f = { term: "trend", least: 1, most: 100 } }) => ({
    y: y.term,
    f: f.term,
    R0: rough(y.least),
    R1: rough(y.most),
    C: rough(1 / (2 * Math.PI * Math.sqrt(f.least * f.most) * y.most)),
  }),
  steps: ({ y, f, R0, R1, C }) => [
    {
      title: "Fit a circuit",
      text: "A resistor R0, then R1 in parallel with a constant-phase element.",
      lesson: "The residuals show only noise.",
      advice: `Write any formula, and give each parameter a start. For diffusion, add W / sqrt(2i * pi * ${f}).`,
      code: `const weights = ${js(`1 / abs(${y})^2`)};
const fit = Argand.cnls(${js(`${y} ~ R0 + par(R1, 1 / (Q * (2i * pi * ${f})^a))`)}, data, {
  start: { R0: ${R0}, R1: ${R1}, Q: ${C.toExponential()}, a: 0.8 },
  lower: { R0: 0, R1: 0, Q: 0 },
  weights,
  onProgress,
});
display(Plot.plot(Argand.nyquistPlot(fit, data, { flip: true })));
display(Plot.plot(Argand.relativeResidualPlot(fit, data)));
display(fit.warnings);`,
    },
    {
      title: "Read off the parameters",
      text: "Any function of them gets an interval too: here the time constant, and the frequency at the top of the arc.",
      lesson: "The data were made with R0 = 12, R1 = 450, Q = 3e-6 and a = 0.88.",
      code: `display(Argand.show(fit.summary()));
const derived = fit.derive({ tau: "(R1 * Q)^(1 / a)", peak: "1 / (2 * pi * (R1 * Q)^(1 / a))" });
display(Inputs.table(derived.map((q) => ({ name: q.name, estimate: q.value.re, lower: q.lower?.re, upper: q.upper?.re }))));
display(derived.flatMap((q) => q.warnings));`,
    },
    {
      title: "Try a simpler circuit",
      text: "An ideal capacitor takes the element's place. The lower AIC marks the better circuit.",
      lesson: "The arc looks nearly right, but the wave in the residuals gives it away.",
      code: `const ideal = Argand.cnls(${js(`${y} ~ R0 + par(R1, 1 / (2i * pi * ${f} * C))`)}, data, {
  start: { R0: ${R0}, R1: ${R1}, C: ${C.toExponential()} },
  lower: { R0: 0, R1: 0, C: 0 },
  weights,
  onProgress,
});
display(Plot.plot(Argand.nyquistPlot(ideal, data, { flip: true })));
display(Plot.plot(Argand.relativeResidualPlot(ideal, data)));
display(Inputs.table([{ circuit: "constant phase", AIC: fit.aic }, { circuit: "capacitor", AIC: ideal.aic }]));
display(ideal.warnings);`,
    },
  ],
};

const regression = {
  title: "Regression and its checks (clm)",
  example: { file: "seatbelts.csv", formula: "casualties ~ petrol + law" },
  guess: ({ y, x }) => ({ formula: `${y.term} ~ ${x?.term ?? `lag(${y.term})`}` }),
  steps: ({ formula }) => [
    {
      title: "Fit, and check the assumptions",
      text: "A check that fails gives a warning, which names the cure.",
      lesson: "Here each month's error is like the last one's, so the usual intervals are too narrow.",
      advice:
        "A formula may join columns or transform them, as in y ~ x + conj(x) + lag(x, 1:3) + I(x * abs(x)^2).",
      code: `const formula = ${js(formula)};
const fit = Argand.clm(formula, data, { loss: "OLS" });
display(Plot.plot(Argand.seriesPlot(fit)));
if (fit.checks.length > 0) display(Plot.plot(Argand.acfPlot(Argand.cacf(fit, { method: "conjugate" }))));
display(Inputs.table(fit.checks));
display(fit.warnings);`,
    },
    {
      title: "Allow for them",
      text: '"HAC" allows for autocorrelation and unequal spread, and "HC3" for the spread alone. The estimates stay as they were.',
      lesson:
        "The seat-belt law's effect is still clear in front, the real part, but not in the rear, which it did not cover.",
      code: `const robust = Argand.clm(formula, data, { loss: "OLS", covariance: "HAC" });
const usual = fit.tidy();
display(Inputs.table(robust.tidy().map(({ term, part, estimate, stdError, lower, upper }, k) => (
  { term, part, estimate, "usual error": usual[k].stdError, "HAC error": stdError, lower, upper }
))));
display(robust.warnings);`,
    },
    {
      title: "Resist outliers",
      text: "Huber's loss is bootstrapped. For a long fit to watch or stop, ask for 100000 resamples.",
      code: `const huber = Argand.clm(formula, data, { loss: "Huber", covariance: "HAC", bootstrap: 200, onProgress });
display(Inputs.table(huber.tidy()));
display(huber.warnings);`,
    },
  ],
};

const forecast = {
  title: "Forecast (ARIMA errors)",
  example: {
    file: "seatbelts.csv",
    y: "casualties",
    errors: "errors: [0, 1, 1], seasonal: [0, 1, 1], period: 12",
  },
  guess: ({ y }) => ({ y: y.term, errors: 'errors: "auto"' }),
  steps: ({ y, errors }) => [
    {
      title: "Forecast",
      text: 'The rows must be evenly spaced in time. The option errors is [p, d, q], or "auto" to search, and period is the number of rows in a cycle.',
      lesson: "The yearly cycle goes on at the level that followed the seat-belt law of 1983.",
      code: `const fit = Argand.clm(${js(`${y} ~ 1`)}, data, { ${errors}, onProgress });
display(Plot.plot(Argand.forecastPlot(fit, 18)));
display(Plot.plot(Argand.forecastPlanePlot(fit, 18)));
display(fit.warnings);
display(Inputs.table(Argand.flatRows(fit.forecast(18).map(({ step, mean, lower, upper }) => ({ step, mean, lower, upper })))));`,
    },
    {
      title: "Check the model",
      text: "If it has caught the series' memory, its residuals are uncorrelated.",
      code: `display(Plot.plot(Argand.acfPlot(Argand.cacf(fit, { method: "conjugate" }))));
display(Plot.plot(Argand.qqPlot(fit)));
display(Argand.show(fit.summary()));`,
    },
  ],
};

const lasso = {
  title: "Choosing terms (classo)",
  example: { file: "lasso.csv", formula: "y ~ ." },
  guess: ({ y, x }) => ({ formula: `${y.term} ~ ${x ? "." : `lag(${y.term}, 1:20)`}` }),
  steps: ({ formula }) => [
    {
      title: "Cross-validate the lasso",
      text: "The greater the penalty λ, the fewer terms stay in the model. Rows that were held out judge each λ.",
      lesson: "The two true terms enter first.",
      code: `const cv = Argand.cvClasso(${js(formula)}, data, { intercept: true, nfolds: 10, onProgress });
display(Plot.plot(Argand.pathPlot(cv)));
display(Plot.plot(Argand.cvPlot(cv)));
display(cv.warnings);`,
    },
    {
      title: "List the terms",
      text: '"1se" is the greatest λ whose error is within a standard error of the least. Try "min", or a number.',
      lesson: "The penalty shrinks the true terms, and may let in a small false one.",
      code: `display(Inputs.table(cv.selected("1se")));`,
    },
  ],
};

const spectrum = {
  title: "Spectrum and coherence (spectrum)",
  example: { file: "sensors.csv", columns: ["s1", "s2"] },
  guess: ({ series }) => ({ columns: series.slice(0, 2) }),
  steps: ({ columns }) => [
    {
      title: "Find the power at each frequency",
      text: "A complex series has negative frequencies too, which turn clockwise. The rate is the number of rows in a unit of time.",
      lesson:
        "The wave turns anticlockwise, a tenth of a cycle in a step, and there the sensors are most coherent.",
      code: `const result = Argand.spectrum(data, { columns: ${js(columns)}, rate: data.format.sampleRate ?? 1 });
display(Plot.plot(Argand.spectrumPlot(result)));${
        columns.length > 1 ? '\ndisplay(Plot.plot(Argand.spectrumPlot(result, { kind: "coherence" })));' : ""
      }
display(result.warnings);`,
    },
    ...(columns.length > 1 ? [transferStep] : []),
  ],
};

const transferStep = {
  title: "Measure the transfer",
  text: "The gain and the phase from the first series to the second.",
  lesson:
    "The true gain of 0.8 is −1.9 dB, and is well measured only where the wave is strong. The delay of one step makes the phase fall steadily.",
  code: `display(Plot.plot(Argand.spectrumPlot(result, { kind: "gain" })));
display(Plot.plot(Argand.spectrumPlot(result, { kind: "phase" })));`,
};

const SENSORS = ["s1", "s2", "s3", "s4", "s5", "s6"];
const severalSeries = ({ series }) => ({ columns: series.slice(0, 50) });

const links = {
  title: "Direct links (cglasso)",
  example: { file: "sensors.csv", columns: SENSORS },
  guess: severalSeries,
  steps: ({ columns }) => [
    {
      title: "Find which series are linked directly",
      text: "This looks near one frequency, in cycles a row. Leave it out to take the rows as independent samples.",
      lesson: "All six sensors share the wave, but only the five pairs of neighbours pass the tests.",
      code: `const columns = ${js(columns)};
const result = Argand.cglasso(data, { columns, frequency: 0.1, onProgress });
display(Plot.plot(Argand.cglassoPlot(result)));
display(Plot.plot(Argand.cglassoPlot(result, { kind: "heatmap" })));
display(result.warnings);`,
    },
    {
      title: "Test each pair",
      text: "The penalty may keep false edges. These pairs are significant at a false discovery rate of 5%.",
      code: "display(Inputs.table(result.tests.filter((pair) => pair.significant)));",
    },
  ],
};

const components = {
  title: "Principal components (cpca)",
  example: { file: "sensors.csv", columns: SENSORS },
  guess: severalSeries,
  steps: ({ columns }) => [
    {
      title: "Find what the series share",
      text: "The first component is the pattern of amplitudes and phases that holds the most variance.",
      lesson: "The travelling wave is one component: each sensor lags the last by about a tenth of a turn.",
      code: `const columns = ${js(columns)};
const result = Argand.cpca(data, { columns, standardize: false });
display(Plot.plot(Argand.cpcaPlot(result)));
display(Plot.plot(Argand.cpcaPlot(result, { kind: "shares" })));
display(result.warnings);`,
    },
  ],
};

export const analyses = [circuit, regression, forecast, lasso, spectrum, links, components];

/** What a file that has just been loaded opens on, as no model suits them all. */
export const firstLook = {
  title: "A first look",
  example: { file: "impedance.csv", name: "Z" },
  guess: ({ y }) => ({ name: y.isComplex ? y.name : undefined }),
  steps: ({ name }) => [
    {
      title: "Look at the data",
      text: "Check that it was read as you meant, then choose an analysis above.",
      code: `display(Inputs.table(Argand.flatRows(data.slice(0, 8))));${
        name === undefined
          ? ""
          : `\ndisplay(Plot.plot(Argand.planePlot(data.map((row) => row[${js(name)}]), { name: ${js(name)} })));`
      }`,
    },
  ],
};
