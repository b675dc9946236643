// The tables that judge a regression.

import { abs } from "@argand/linalg/views";
import type { ClmFit, CnlsFit } from "@argand/models";
import { arimaName, covarianceName, type RegressionFit } from "@argand/models/internal";
import { counted, formatCount } from "@argand/tables/print";
import { complexNumber, degrees, evenNumbers, fixed, number, pValue } from "./digits.ts";
import { given, textColumn } from "./table.ts";
import type { Optional, Table } from "./types.ts";

type Summary = ReturnType<RegressionFit["summary"]>;

const MOST_CANDIDATES = 10;

export const checkTable = ({ checks }: Summary): Optional<Table> =>
  checks.length > 0 && {
    title: "Checks",
    columns: [
      textColumn(
        "Check",
        checks.map(({ name }) => name),
      ),
      {
        heading: "Statistic",
        cells: checks.map(({ statistic }) => (Math.abs(statistic) < 1e7 ? fixed(2) : number)(statistic)),
      },
      { heading: "p", cells: checks.map((check) => pValue(check.pValue)) },
      textColumn(
        "Result",
        checks.map(({ passed }) => (passed ? "passed" : "FAILED")),
      ),
    ],
    notes: [
      "A test fails only if its fault is both significant and large enough to matter.",
      checks.some((check) => check.pValue === null) && "A check without p is a rule of thumb.",
    ],
  };

function errorSource({ covariance, lags, clusters, bootstrap, dfCovariance }: Summary): Optional<string> {
  if (bootstrap !== null) return `The standard errors are from ${counted(bootstrap, "bootstrap resample")}.`;
  return (
    covariance !== null &&
    `Covariance: ${covarianceName({ name: covariance, lags, clusters })}, on ${formatCount(dfCovariance)} degrees of freedom.`
  );
}

export function fitTable(summary: Summary, mayBeWeighted: boolean): Table {
  const { nobs, dfResidual, rSquared, loss, lossValue, sigma, logLik, aic, aicc, bic, bicc, instruments } =
    summary;
  const [[reVariance, covariance], [, imVariance]] = sigma.matrix ?? [
    [0, 0],
    [0, 0],
  ];
  const [re, im] = [reVariance, imVariance].map(Math.sqrt);
  const criteria = Object.entries({ "Log-likelihood": logLik, AIC: aic, AICc: aicc, BIC: bic, BICc: bicc });
  const rows = given([
    ["Rows", formatCount(nobs)],
    ["Residual degrees of freedom", String(dfResidual).replace("-", "−")],
    ["R²", fixed(rSquared !== null && rSquared > 0.999 ? 6 : 4)(rSquared)],
    ["Standard deviation of the errors", number(sigma.conjugate)],
    ...(re > 0 && im > 0
      ? [
          ["… of their real parts", number(re)],
          ["… of their imaginary parts", number(im)],
          ["Correlation of the parts", fixed(3)(covariance / re / im)],
        ]
      : []),
    ...(logLik === null
      ? [
          [
            `Loss (${loss})`,
            typeof lossValue === "object" && lossValue
              ? complexNumber({ value: lossValue })
              : number(lossValue),
          ],
        ]
      : criteria.map(([name, value]) => [name, fixed(2)(value)])),
  ]);
  return {
    title: "Fit",
    columns: [
      textColumn(
        "Statistic",
        rows.map(([name]) => name),
      ),
      { heading: "Value", cells: rows.map(([, value]) => value) },
    ],
    notes: [
      mayBeWeighted && "Under weights, the errors are those of a row of weight 1.",
      errorSource(summary),
      instruments !== null && `Instruments: ${instruments}.`,
    ],
  };
}

export function rootTable({ roots, period }: ClmFit): Optional<Table> {
  // A seasonal term has a whole circle of roots.
  const rows = (["ar", "ma"] as const).flatMap((kind) =>
    roots[kind].slice(0, period ? 1 : undefined).map((root) => ({ kind, root })),
  );
  return (
    rows.length > 0 && {
      title: period ? "Smallest roots" : "Roots",
      columns: [
        textColumn(
          "Polynomial",
          rows.map(({ kind }) => kind.toUpperCase()),
        ),
        { heading: "Modulus", cells: evenNumbers(rows.map(({ root }) => abs(root))) },
        { heading: "Angle (°)", cells: rows.map(({ root }) => degrees(root)) },
      ],
      notes: ["Stationary and invertible if every modulus is above 1."],
    }
  );
}

export function selectionTable({ selection, period }: ClmFit): Optional<Table> {
  if (!selection) return null;
  const { tests, seasonality, nobs, candidates } = selection;
  const chosen = candidates.findIndex(({ excluded }) => !excluded);
  const shown = candidates.slice(0, Math.max(MOST_CANDIDATES, chosen + 1));
  const verdict = ({ statistic, critical }: { statistic: number; critical: number }) =>
    `${fixed(3)(statistic)}, ${statistic > critical ? "above" : "within"} its limit of ${critical}.`;
  return {
    title: "Choice of the orders",
    columns: [
      textColumn(
        "Model",
        shown.map(({ p, d, q, seasonal }) => arimaName([p, d, q], seasonal, period)),
      ),
      { heading: "AICc", cells: shown.map(({ aicc }) => fixed(2)(aicc)) },
      textColumn(
        "Result",
        shown.map(({ excluded }, k) => (k === chosen ? "chosen" : excluded ? `excluded: ${excluded}` : "")),
      ),
    ],
    notes: [
      `All were compared on the same ${counted(nobs, "row")}.`,
      candidates.length > shown.length && `Shown: the best ${shown.length} of ${candidates.length}.`,
      seasonality && `The strength of the seasons is ${verdict(seasonality)}`,
      ...tests.map((test) => `With d = ${test.d}, the KPSS statistic is ${verdict(test)}`),
    ],
  };
}

export function minimaTable({ starts, minima }: CnlsFit): Optional<Table> {
  const shown = minima.slice(0, MOST_CANDIDATES);
  return (
    starts > 1 &&
    minima.length > 0 && {
      title: `Minima from ${counted(starts, "start")}`,
      columns: [
        textColumn(
          "Minimum",
          shown.map((_, k) => String(k + 1)),
        ),
        { heading: "Loss", cells: evenNumbers(shown.map(({ lossValue }) => lossValue)) },
        { heading: "Starts that led there", cells: shown.map((minimum) => String(minimum.starts)) },
      ],
      notes: [minima.length > shown.length && `Shown: the lowest ${shown.length} of ${minima.length}.`],
    }
  );
}
