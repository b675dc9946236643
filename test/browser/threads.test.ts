import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../cli/argand.ts";
import { browserTest } from "./launch.ts";
import { serve } from "./serve.ts";

const ISOLATED = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** Gives the page `digest(threads)`, a hash of the bits of a product of order 400. */
const PROGRAM = `
  import { Matrix, setThreads } from "./argand.js";
  const a = Matrix.fromColumnMajor(400, 400, new Float64Array(320_000).map((_, k) => Math.sin(k * k)));
  globalThis.digest = async (threads) => {
    setThreads(threads);
    return new Uint8Array(await crypto.subtle.digest("SHA-256", a.times(a).data)).join();
  };`;

async function open(page, headers) {
  await page.goto(await serve(join(ROOT, "dist"), headers));
  await page.addScriptTag({ type: "module", content: PROGRAM });
  await page.waitForFunction("globalThis.digest !== undefined");
  return (threads) => page.evaluate(`digest(${threads})`);
}

browserTest("an ordinary page multiplies on one thread, whatever is asked", async (page) => {
  await page.addInitScript("Worker = function () { console.error('A worker was started.'); };");
  const digest = await open(page);
  expect(await digest(2)).toBe(await digest(1));
});

browserTest("a worker shares the products of an isolated page, and the bits stay the same", async (page) => {
  // A worker claims a strip with compareExchange. Counting its wins shows that it did some of the work.
  const spy = `const exchange = Atomics.compareExchange;
    Atomics.compareExchange = (cells, at, from, to) => {
      const was = exchange(cells, at, from, to);
      if (was === from) new BroadcastChannel("claims").postMessage(at);
      return was;
    };`;
  await page.addInitScript((spy) => {
    globalThis.claims = 0;
    new BroadcastChannel("claims").onmessage = () => globalThis.claims++;
    globalThis.Blob = class extends Blob {
      constructor(parts, options) {
        super([spy, ...parts], options);
      }
    };
  }, spy);
  const digest = await open(page, ISOLATED);
  const alone = await digest(1);
  expect(page.workers()).toHaveLength(0);

  // The worker can start only once the page is idle, so the first product is done without it.
  const [, first] = await Promise.all([page.waitForEvent("worker"), digest(2)]);
  const digests = new Set([first]);
  const claimsAfterProduct = async () => {
    digests.add(await digest(2));
    return page.evaluate("claims");
  };
  await expect.poll(claimsAfterProduct, { timeout: 20_000 }).toBeGreaterThan(0);
  expect([...digests]).toEqual([alone]);
  expect(page.workers()).toHaveLength(1);
});
