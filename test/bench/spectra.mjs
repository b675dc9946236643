import { normals } from "../../data/examples.mjs";
import { cglasso, Matrix, spectrum } from "../../dist/index.js";
import { fft } from "../../dist/linalg.js";
import { assertClose, timed } from "./measure.mjs";
import { inPython } from "./python.mjs";
import { inR } from "./r.mjs";

export const title = "Spectra and the graphical lasso";

const noise = (length) => Float64Array.from({ length }, normals(1));

/** The best of five rounds, with no result but the last kept, as the Python peers are timed. */
function likePython({ run, check, calls = 1 }) {
  const round = timed({
    run() {
      for (let call = 1; call < calls; call++) run();
      return run();
    },
    check,
  });
  return () => Math.min(...Array.from({ length: 5 }, round)) / calls;
}

function transform(n, target) {
  const contenders = () => {
    const x = Matrix.fromColumnMajor(n, 1, noise(2 * n));
    const leading = ({ data }) => data.slice(0, 8);
    const expected = leading(fft(x));
    const check = (numbers) => assertClose(numbers, expected, 1e-10);
    // Results fill fresh pages until some are collected, so a round of short ones must outlast several collections.
    const calls = n < 1e4 ? 10_000 : Math.ceil(1e5 / n);
    const shared = { values: x.data, calls, report: "result[:4].view(float)", check };
    return {
      Argand: likePython({
        run: () => fft(x),
        check: (result) => check(leading(result)),
        calls,
      }),
      NumPy: inPython({ ...shared, job: "numpy.fft.fft(x)" }),
      SciPy: inPython({ ...shared, job: "scipy.fft.fft(x)" }),
    };
  };
  return {
    name: `\`fft\`, ${n.toLocaleString("en")}`,
    targets: { NumPy: target, SciPy: target },
    contenders,
  };
}

function welch(n, segment) {
  const contenders = () => {
    const values = noise(2 * n);
    const [re, im] = [0, 1].map((part) => values.filter((_, k) => k % 2 === part));
    const run = () =>
      spectrum({ x: { re, im } }, { segment }).series[0].power.slice(segment / 2, segment / 2 + 4);
    const expected = run();
    const check = (numbers) => assertClose(numbers, expected, 1e-10);
    const job = `scipy.signal.welch(x, nperseg=${segment}, return_onesided=False)`;
    return {
      Argand: likePython({ run, check }),
      SciPy: inPython({ values, job, report: "result[1][:4]", check }),
    };
  };
  return { name: `\`spectrum\`, ${n.toLocaleString("en")} by ${segment}`, targets: { SciPy: 2 }, contenders };
}

/** Each series is half the last plus noise. R is given the real parts, which are such a chain too. */
function path(n, p) {
  const contenders = () => {
    const data = noise(2 * n * p);
    for (let at = 2 * n; at < data.length; at++)
      data[at] = 0.5 * data[at - 2 * n] + Math.sqrt(0.75) * data[at];
    const run = () => cglasso(Matrix.fromColumnMajor(n, p, data));
    const check = (partialCorrelation) => assertClose(partialCorrelation, [0.4], 0.4);
    const linkOf = (k) => [-k[1][2].re / Math.sqrt(k[1][1].re * k[2][2].re)];
    return {
      Argand: timed({ run, check: ({ precision }) => check(linkOf(precision.at(-1))) }),
      glasso: inR({
        arrays: { x: data, lambda: Float64Array.from(run().lambda) },
        setup: `library(glasso); x <- matrix(x[c(TRUE, FALSE)], ${n})`,
        job: "glassopath(cor(x), rev(lambda), penalize.diagonal = FALSE, trace = 0)",
        report: "-cov2cor(result$wi[, , 1])[2, 3]",
        check,
      }),
    };
  };
  return { name: `\`cglasso\`, ${n} × ${p}`, targets: { glasso: 1 / 4 }, contenders };
}

export const jobs = [
  transform(1024, 0.8),
  transform(65536, 0.8),
  transform(1e6, 1),
  transform(10007, 0.6),
  welch(2 ** 20, 1024),
  path(500, 100),
];
