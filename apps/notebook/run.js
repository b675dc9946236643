// Hands code to the worker, and shows its progress. A fit cannot be interrupted, so to stop one is to end its worker.
import { element } from "./view.js";

let idleWorker = null;

/**
 * Runs the job's steps, and shows their outputs in `view`. Gives a description of the table, or null if a step failed,
 * Stop was pressed, or an input changed, which is what a cell's `invalidation` tells.
 */
export function run(job, view, invalidation) {
  const worker = idleWorker ?? new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  idleWorker = null;
  const bar = element("progress", { ariaLabel: "Progress" });
  const stop = element("button", {}, "Stop");
  const status = document.body.appendChild(element("div", { className: "running" }, "Running", bar, stop));
  worker.postMessage({ ...job, width: view.begin() });

  return new Promise((resolve) => {
    let step = 0;
    function end(table) {
      worker.onmessage = worker.onerror = null;
      status.remove();
      resolve(table ?? null);
    }
    function abort(output) {
      if (!status.isConnected) return;
      worker.terminate();
      if (output) view.fail(step, [output]);
      end();
    }
    stop.onclick = () => abort({ note: "Stopped. Press Run to start again." });
    invalidation.then(() => abort());
    worker.onerror = ({ message }) => abort({ error: message ?? "The worker could not be started." });
    worker.onmessage = ({ data: { progress, outputs, failed, table, ...at } }) => {
      if (progress) Object.assign(bar, { max: progress.total, value: progress.done });
      else if (failed || table) {
        if (failed) view.fail(Math.max(at.step, 0), outputs);
        idleWorker = worker;
        end(table);
      } else if (at.step >= 0) {
        bar.removeAttribute("value");
        view.show(step++, outputs);
      }
    };
  });
}
