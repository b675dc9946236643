import { lassoExample } from "../../data/examples.mjs";
import { clm, Matrix } from "../../dist/index.js";
import { assertClose, timed } from "./measure.mjs";

export const title = "Regression";

/** `read` asks for what the fit leaves until it is needed. */
function againstOls(name, options, mostTimesAsLong, { rows = 100_000, read = () => {} } = {}) {
  const contenders = () => {
    const { x, y } = lassoExample(rows, 10);
    const matrix = Matrix.fromColumnMajor(rows, 10, x.data);
    const check = ({ coefficients }) =>
      assertClose(
        coefficients.flatMap((z) => [z.re, z.im]),
        [0.5, -0.5, 1, 2, 0, 0],
        0.02,
      );
    function run() {
      const fit = clm(matrix, y, options);
      read(fit);
      return fit;
    }
    return {
      Argand: timed({ run, check }),
      "our OLS": timed({ run: () => clm(matrix, y, { loss: "OLS" }), check }),
    };
  };
  return { name: `\`clm\` ${name}, ${rows} × 10`, targets: { "our OLS": 1 / mostTimesAsLong }, contenders };
}

export const jobs = [
  againstOls("by likelihood", { loss: "likelihood" }, 2),
  againstOls("by MAE", { loss: "MAE" }, 15),
  againstOls("with its checks", { loss: "OLS" }, 4 / 3, { read: (fit) => fit.checks }),
  againstOls("with HAC", { loss: "OLS", covariance: "HAC" }, 5, {
    rows: 1_000_000,
    read: (fit) => fit.stdErrors,
  }),
];
