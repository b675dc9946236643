// Builds apps/notebook, opens it, and works it as a user does.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readCsv } from "@argand/tables/read";
import { expect } from "vitest";
import { ROOT, scratchFolder } from "../cli/argand.ts";
import { serve } from "./serve.ts";

export const example = (name) => readCsv(readFileSync(join(ROOT, `data/${name}.csv`)));
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
/** A table shows six significant digits. */
export const shownAs = (value) => expect.closeTo(value, 4.9 - Math.log10(Math.abs(value)));

export async function openNotebook(page) {
  const out = scratchFolder();
  const flags = [
    "--root",
    "apps/notebook",
    "--template",
    "apps/notebook/page.tmpl",
    "--out",
    out,
    "--no-minify",
  ];
  execFileSync("node_modules/.bin/notebooks", ["build", ...flags, "--", "apps/notebook/index.html"], {
    cwd: ROOT,
    stdio: "pipe",
  });
  await page.goto(`${await serve(out)}index.html`);
  const control = (label) => page.getByLabel(label, { exact: true });
  const texts = (selector) => () => page.locator(selector).allTextContents();
  return {
    control,
    texts,
    alerts: texts("[role=alert]"),
    notes: texts("[role=status]"),
    /** Waits until the step of this title is shown, and all steps have run. */
    async finished(title) {
      await control(`Code: ${title}`).waitFor();
      await eventually(() => page.locator(".running, [aria-busy]").count()).toBe(0);
    },
    async edit(title, from, to) {
      const box = control(`Code: ${title}`);
      const code = await box.inputValue();
      expect(code).toContain(from);
      await box.fill(code.replace(from, to));
      await box.press("Shift+Enter");
    },
    load: (files) =>
      control("Your files").setInputFiles(
        Object.entries(files).map(([name, contents]) => ({
          name,
          mimeType: "",
          buffer: Buffer.from(contents),
        })),
      ),
    /** The rows of the tables that have this column, as numbers where they are. */
    rowsWith: (column) => () =>
      page
        .locator(`table:has(th[title="${column}"]) tbody tr`)
        .evaluateAll((rows) =>
          rows.map((row) =>
            [...row.cells].slice(1).map(({ textContent }) => Number(textContent) || textContent),
          ),
        ),
  };
}
