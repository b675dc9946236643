import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../cli/argand.ts";
import { browserTest } from "./launch.ts";
import { serve } from "./serve.ts";

/** Multiplies twice, with a pause in which workers could start, and leaves what came of it in the title. */
const PROGRAM = `
  import { Matrix, setThreads } from "./argand.js";
  setThreads(2);
  try {
    const a = Matrix.identity(300).times(3);
    const square = a.times(a);
    await new Promise((resolve) => setTimeout(resolve, 200));
    document.title = square.times(a).get(299, 299).re;
  } catch (error) {
    document.title = [error.name, error.kind, error.message].join(" ");
  }`;

async function outcomeUnder(page, policy) {
  page.removeAllListeners("console"); // the browser reports there what the policy forbade
  const headers = {
    "Content-Security-Policy": `script-src 'self' 'unsafe-inline' ${policy}`,
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  };
  await page.goto(await serve(join(ROOT, "dist"), headers));
  await page.addScriptTag({ type: "module", content: PROGRAM });
  await expect.poll(() => page.title(), { timeout: 20_000 }).not.toBe("");
  return page.title();
}

browserTest(
  "a policy that forbids WebAssembly is told the cure, and one that forbids workers does without",
  async (page) => {
    expect(await outcomeUnder(page, "")).toMatch(
      /^ArgandError limit .* add 'wasm-unsafe-eval' to script-src/,
    );
    expect(await outcomeUnder(page, "'wasm-unsafe-eval'; worker-src 'none'")).toBe("27");
  },
);
