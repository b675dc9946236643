// Headless Chromium for tests: the one named by CHROMIUM, or else the first on PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const MISSING = "no browser was found; install chromium, or name one in CHROMIUM";

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM || paths.find((path) => existsSync(path));
}

const isLocal = ({ protocol, hostname }) =>
  ["file:", "data:", "blob:"].includes(protocol) || ["localhost", "127.0.0.1"].includes(hostname);

/**
 * A test that is given a page, and fails on any console error, uncaught exception or request that would leave the
 * machine. Without a browser it is skipped, saying so, unless CI is true.
 */
export function browserTest(name, body) {
  test(name, async ({ skip }) => {
    const executablePath = findChromium();
    if (!executablePath) {
      if (process.env.CI === "true") throw new Error(`CI must run this test, but ${MISSING}.`);
      process.stderr.write(`Skipped "${name}": ${MISSING}.\n`);
      skip(MISSING);
    }
    const { chromium } = await import("playwright-core");
    const browser = await chromium.launch({ executablePath, args: FLAGS });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const problems = [];
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(String(error)));
    await page.context().route(
      (url) => !isLocal(url),
      (route) => {
        problems.push(`Outside request: ${route.request().url()}`);
        return route.abort();
      },
    );
    await body(page);
    expect(problems).toEqual([]);
  });
}
