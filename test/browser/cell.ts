// A blank page with the names that a notebook's cell has.
import { build } from "esbuild";
import { ROOT } from "../cli/argand.ts";
import { serve } from "./serve.ts";

const CELL_SCOPE = `
  import { FileAttachment } from "./node_modules/@observablehq/notebook-kit/dist/src/runtime/stdlib/fileAttachment.js";
  import { inspect } from "./node_modules/@observablehq/notebook-kit/dist/src/runtime/inspect.js";
  import * as Inputs from "@observablehq/inputs";
  import * as Plot from "@observablehq/plot";
  Object.assign(globalThis, { FileAttachment, inspect, Inputs, Plot });`;

/** Notebook Kit takes its CSV parser from a CDN. */
const localParser = {
  name: "local parser",
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /^https:.*\/d3-dsv/ }, ({ kind }) => resolve("d3-dsv", { kind, resolveDir: ROOT })),
};

export async function openCell(page) {
  const stdin = { contents: CELL_SCOPE, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, plugins: [localParser] });
  await page.goto(await serve(ROOT));
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate('import("./dist/argand.js").then((Argand) => { globalThis.Argand = Argand; })');
}
