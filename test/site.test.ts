// The check that fails `npm run docs`. The site itself is built by .ci/run.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { deadLinks } from "../site/links.mjs";
import { scratchFolder } from "./cli/argand.ts";

test("a link to a missing page, anchor or picture is dead, and no other is", () => {
  const folder = scratchFolder();
  const live = [
    "/",
    "/#top",
    "../index.html",
    "#choosing-%CE%BB",
    "/docs/a.html#choosing-λ",
    "https://example.org/#x",
  ];
  const dead = ["b.html", "#top", "/#choosing-λ", "/b.html#top", "/docs/"];
  const links = [...live, ...dead].map((link) => `<a class="link" href="${link}">text</a>`).join("");
  mkdirSync(join(folder, "docs"));
  writeFileSync(join(folder, "index.html"), '<h1 id="top">Home</h1><code>&lt;a href="code.html"&gt;</code>');
  writeFileSync(join(folder, "docs/a.html"), `<h2 id="choosing-λ">λ</h2>${links}<img src="plot.svg">`);
  expect(deadLinks(folder)).toEqual(
    [...dead, "plot.svg"].map((link) => `${join("docs", "a.html")} → ${link}`),
  );
});
