import { Matrix, setThreads } from "@argand/linalg";
import { Errands } from "@argand/linalg/views";
import { expect, onTestFinished, test, vi } from "vitest";
import { random } from "../../../linalg/src/testing/generate.ts";
import { cvClasso } from "./cv.ts";

const [n, p] = [100, 2000];
const x = Matrix.fromColumnMajor(n, p, random(n, p).data);
const y = Array.from({ length: n }, (_, i) => ({ re: x.get(i, 0).re + Math.sin(i * i), im: x.get(i, 0).im }));

/** Cross-validates until `last` steps are done. With a worker, waits early on so that it surely takes some folds. */
function run(threads, last) {
  setThreads(threads);
  onTestFinished(() => setThreads());
  const steps = [];
  const onProgress = (step) => {
    if (threads > 1 && step.done === 150) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500);
    return steps.push(step) < last;
  };
  return { json: JSON.stringify(cvClasso(x, y, { onProgress }).curve()), steps };
}

test.each([Infinity, 1050])(
  "workers change no bit and no report of progress, when stopping after %d steps",
  (last) => {
    const resultOf = vi.spyOn(Errands.prototype, "resultOf");
    onTestFinished(() => resultOf.mockRestore());
    const alone = run(1, last);
    expect(resultOf.mock.results.filter(({ value }) => value)).toEqual([]);
    expect(run(2, last)).toEqual(alone);
    expect(resultOf.mock.results.at(-1).value.steps).toHaveLength(100);
  },
);
