import { lassoExample } from "../../data/examples.mjs";
import { classo, cvClasso, Matrix } from "../../dist/index.js";
import { assertClose, timed } from "./measure.mjs";
import { inR } from "./r.mjs";

export const title = "The lasso";

// The two solve different problems (glmnet shrinks each part alone), so each is checked against the truth.
const TRUTH = [0.5, -0.5, 1, 2];
const check = (firstTwo) => assertClose(firstTwo, TRUTH, 0.2);
const checkAt = (fit, lambda) => check(fit.coef(lambda).beta.flatMap((z) => [z.re, z.im]));
const timedPath = (x, y) => timed({ run: () => classo(x, y), check: (fit) => checkAt(fit, fit.lambda[99]) });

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
  crossValidation(1000, 200, 8),
];
