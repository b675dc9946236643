import { lassoExample } from "../../data/examples.mjs";
import { clm, Matrix } from "../../dist/index.js";
import { assertClose, timed } from "./measure.mjs";

export const title = "Regression";

function againstOls(loss, mostTimesAsLong) {
  const contenders = () => {
    const { x, y } = lassoExample(100_000, 10);
    const matrix = Matrix.fromColumnMajor(100_000, 10, x.data);
    const check = ({ coefficients }) =>
      assertClose(
        coefficients.flatMap((z) => [z.re, z.im]),
        [0.5, -0.5, 1, 2, 0, 0],
        0.02,
      );
    const timedFit = (options) => timed({ run: () => clm(matrix, y, options), check });
    return { Argand: timedFit({ loss }), "our OLS": timedFit({ loss: "OLS" }) };
  };
  return { name: `\`clm\` by ${loss}, 100000 × 10`, targets: { "our OLS": 1 / mostTimesAsLong }, contenders };
}

export const jobs = [againstOls("likelihood", 2), againstOls("MAE", 15)];
