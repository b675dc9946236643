// Runs the steps' code, with the names that it would have in an Observable notebook. Plots are drawn here too: they need
// the fit itself, of which a message would carry only the fields.
import * as Plot from "@observablehq/plot";
import * as Argand from "argand/browser";
import { parseHTML } from "linkedom/worker";

const AsyncFunction = (async () => {}).constructor;
const { document } = parseHTML("<html></html>");
globalThis.document = document; // for Argand.show

/** An element as plain data. Unlike HTML, it needs no escaping. */
const treeOf = (node) =>
  node.nodeType === node.TEXT_NODE
    ? node.textContent
    : {
        tag: node.localName,
        attributes: Array.from(node.attributes, ({ name, value }) => [name, value]),
        children: Array.from(node.childNodes, treeOf),
      };

function outputsOf(value) {
  if (value?.nodeType) return [{ tree: treeOf(value) }];
  if (value?.tableRows) return [value];
  if (Array.isArray(value) && value.every((each) => typeof each === "string"))
    return value.map((note) => ({ note }));
  const isPlain = Array.isArray(value) || value?.toString === Object.prototype.toString;
  return outputsOf(Argand.show(isPlain ? JSON.stringify(value, null, 2) : String(value)));
}

/** The page makes the table, so that it can be sorted. Cloning fails here, at its step, on what cannot be sent. */
function table(tableRows, options) {
  if (!Array.isArray(tableRows)) throw new Error("Inputs.table takes an array of rows.");
  return structuredClone({ tableRows, options });
}

let lastReport = 0;
function onProgress({ done, total }) {
  // A message for every resample would flood the page.
  if (performance.now() - lastReport < 100) return;
  lastReport = performance.now();
  postMessage({ progress: { done, total } });
}

/** How the table was read, and what each column holds in its first rows. */
function describe(data) {
  const top = data.slice(0, 1000);
  const columns = Object.keys(top[0] ?? {}).map((name) => {
    const cells = top.map((row) => row[name]).filter((cell) => cell !== null);
    const varies = typeof cells[0] === "number" && cells.some((cell) => cell !== cells[0]);
    const rises = varies && cells.every((cell, k) => k === 0 || cell >= cells[k - 1]);
    const error = cells[0] instanceof Error ? cells[0].message : null;
    const sizes = cells.map((cell) => Math.hypot(cell?.re ?? cell, cell?.im ?? 0)).filter((size) => size > 0);
    const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
    return { name, isComplex: cells[0]?.im !== undefined, varies, rises, least, most, error };
  });
  return { rows: data.length, format: data.format ?? {}, notes: data.notes ?? [], columns };
}

// The steps of `before` have negative numbers.
self.onmessage = async ({ data: { files, before = [], steps, width } }) => {
  let [step, outputs] = [0, []];
  const scope = {
    Argand,
    onProgress,
    Plot: { ...Plot, plot: (options) => Plot.plot({ width, ...options, document }) },
    Inputs: { table },
    display: (value) => outputs.push(...outputsOf(value)),
    FileAttachment(name) {
      if (!files.has(name)) throw new Error(`No file named ${JSON.stringify(name)} is loaded.`);
      return files.get(name);
    },
    endStep() {
      postMessage({ step, outputs });
      [step, outputs] = [step + 1, []];
    },
  };
  const compile = (code) => new AsyncFunction(...Object.keys(scope), `"use strict";\n${code}`);
  try {
    // One at a time first, so that a syntax error is shown at its own step.
    for (; step < steps.length; step++) compile(steps[step]);
    step = 0 - before.length;
    const program = [...before, ...steps].map((code) => `${code}\n;endStep();\n`).join("");
    const data = await compile(`${program}return data;`)(...Object.values(scope));
    postMessage({ table: describe(data) });
  } catch (error) {
    postMessage({ failed: true, step, outputs: [...outputs, { error: String(error?.message ?? error) }] });
  }
};
