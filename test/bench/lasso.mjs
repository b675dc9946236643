import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { lassoExample } from "../../data/examples.mjs";
import { classo, cvClasso, Matrix } from "../../dist/index.js";
import { assertClose, timed } from "./measure.mjs";
import { inR } from "./r.mjs";

export const title = "The lasso";

// glmnet solves a different problem, since it shrinks each part alone, so it is checked against the truth.
const TRUTH = [0.5, -0.5, 1, 2];
const check = (firstTwo) => assertClose(firstTwo, TRUTH, 0.2);
const checkAt = (fit, lambda) => check(fit.coef(lambda).beta.flatMap((z) => [z.re, z.im]));
const timedPath = (x, y) => timed({ run: () => classo(x, y), check: (fit) => checkAt(fit, fit.lambda[99]) });

const GAP = 1e-3;
const pairsOf = ({ re, im }) => Array.from(re).flatMap((part, i) => [part, im[i]]);

/**
 * Argand and scikit-learn on one problem, at the same values of λ. scikit-learn's `tol` falls until its gap is at most
 * Argand's default, and Argand then has to reach the gap that it did. That search is slow, so it is made once.
 */
function atEqualGaps(x, y) {
  const { lambda } = classo(x, y);
  const input = JSON.stringify({ rows: x.rows, x: [...x.data], y: [...y.data], lambda, gap: GAP });
  const script = fileURLToPath(new URL("multitask.py", import.meta.url));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
  const { time, gap } = JSON.parse(execFileSync("/usr/bin/python3", [script], { input, env }));
  if (!(gap <= GAP)) throw new Error(`scikit-learn stopped at a gap of ${gap}`);
  function checkGap(fit) {
    if (fit.gap.length < lambda.length || !(Math.max(...fit.gap) <= gap))
      throw new Error("Argand missed the gap");
  }
  return {
    Argand: timed({ run: () => classo(x, y, { tolerance: gap }), check: checkGap }),
    "scikit-learn": () => time,
  };
}

/** The lasso example; further responses are its own plus one of the other columns. */
function example(n, p, responses = 1) {
  const { x, y } = lassoExample(n, p);
  const first = pairsOf(y);
  const data = Array.from({ length: responses }, (_, l) =>
    first.map((part, at) => part + (l > 0 ? x.data[2 * n * (l + 1) + at] : 0)),
  );
  return [
    Matrix.fromColumnMajor(n, p, x.data),
    Matrix.fromColumnMajor(n, responses, Float64Array.from(data.flat())),
  ];
}

/** A spectrum of two relaxations with a ripple, on a grid of p others, whose neighbours are all but equal. */
function relaxations(n, p) {
  const spectrum = (tau) =>
    Array.from({ length: n }, (_, i) => tau * 10 ** ((6 * i) / n - 3)).flatMap((u) => [
      1 / (1 + u * u),
      -u / (1 + u * u),
    ]);
  const x = Array.from({ length: p }, (_, j) => spectrum(10 ** ((6 * j) / p - 3))).flat();
  const slow = spectrum(7.7);
  const y = spectrum(0.013).map((part, at) => part + 2 * slow[at] + 0.01 * Math.sin(at * at));
  return [x, y].map((data) => Matrix.fromColumnMajor(n, data.length / (2 * n), Float64Array.from(data)));
}

const sameProblem = (name, problem) => ({
  name: `\`classo\` at equal gaps, ${name}`,
  targets: { "scikit-learn": 5 },
  contenders: () => atEqualGaps(...problem()),
});

function path(n, p, target) {
  const contenders = () => {
    const { x, y } = lassoExample(n, p);
    const matrix = Matrix.fromColumnMajor(n, p, x.data);
    return {
      Argand: timedPath(matrix, y),
      glmnet: inR({
        arrays: { x: x.data, yRe: y.re, yIm: y.im },
        setup: `suppressMessages(library(glmnet))
          re <- matrix(x[c(TRUE, FALSE)], ${n}); im <- matrix(x[c(FALSE, TRUE)], ${n})
          z <- rbind(cbind(re, -im), cbind(im, re)); response <- c(yRe, yIm)`,
        job: "glmnet(z, response, intercept = FALSE)",
        report: `result$beta[c(1, ${p + 1}, 2, ${p + 2}), ncol(result$beta)]`,
        check,
      }),
    };
  };
  return { name: `\`classo\`, ${n} × ${p}`, targets: { glmnet: target }, contenders };
}

function crossValidation(n, p, mostPaths) {
  const contenders = () => {
    const { x, y } = lassoExample(n, p);
    const matrix = Matrix.fromColumnMajor(n, p, x.data);
    return {
      Argand: timed({ run: () => cvClasso(matrix, y), check: (fit) => checkAt(fit, "min") }),
      "one path": timedPath(matrix, y),
    };
  };
  return { name: `\`cvClasso\`, 10 folds, ${n} × ${p}`, targets: { "one path": 1 / mostPaths }, contenders };
}

export const jobs = [
  path(1000, 200, 2),
  path(10000, 200, 4),
  path(200, 2000, 1.2),
  sameProblem("1000 × 200", () => example(1000, 200)),
  sameProblem("10000 × 200", () => example(10000, 200)),
  sameProblem("200 × 2000", () => example(200, 2000)),
  sameProblem("1000 × 200, 4 responses", () => example(1000, 200, 4)),
  sameProblem("ill-conditioned 60 × 40", () => relaxations(60, 40)),
  crossValidation(1000, 200, 8),
];
