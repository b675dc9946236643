import { lassoExample } from "../../data/examples.mjs";
import { cvClasso } from "../../dist/index.js";
import * as argand from "../../dist/lapack.js";
import { Matrix, setThreads } from "../../dist/linalg.js";
import { openNative } from "../lapack/native.mjs";
import { assertClose, timed } from "./measure.mjs";
import { lapackProblem, productProblem } from "./problems.mjs";

export const title = "Two threads";
export const columns = ["one thread", "reference"];

const reference = openNative("reference");

function onOneAndTwo(contender) {
  const onTwo = () => {
    setThreads(2);
    const time = contender();
    setThreads();
    return time;
  };
  return { Argand: onTwo, "one thread": contender };
}

const routine = (name, n, target) => ({
  name: `\`${name}\`, n = ${n}`,
  targets: { reference: target },
  contenders() {
    const { contender } = lapackProblem(name, n, reference);
    return { ...onOneAndTwo(contender(argand)), reference: contender(reference) };
  },
});

export const jobs = [
  {
    name: "multiply, n = 800",
    targets: { "one thread": 1.7 },
    contenders() {
      const { ours, native } = productProblem(800);
      return { ...onOneAndTwo(ours(Matrix)), reference: native(reference) };
    },
  },
  ...["zgetrf", "zpotrf", "zgeqrf"].map((name) => routine(name, 1000, 2.7)),
  {
    name: "`cvClasso`, 10 folds, 500 × 5000",
    contenders() {
      const { x, y } = lassoExample(500, 5000);
      const run = () => cvClasso(Matrix.fromColumnMajor(500, 5000, x.data), y).toJSON().cv.cvm;
      const expected = run();
      return onOneAndTwo(timed({ run, check: (cvm) => assertClose(cvm, expected, 0) }));
    },
  },
];
