// Holds the build to what each release offered, answered and saved.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { QUESTIONS } from "./answers.mjs";
import { RELEASES, readText } from "./build.mjs";
import { changes } from "./changes.mjs";
import { offered } from "./offered.mjs";

describe.each(readdirSync(RELEASES))("release %s", (release) => {
  const folder = join(RELEASES, release);

  test("every export, member and flag is still there", async () => {
    const now = await offered(folder);
    const promised = readText(folder, "offered.txt").trim().split("\n");
    expect(promised.filter((name) => !now.has(name))).toEqual([]);
  });

  test.each(Object.entries(JSON.parse(readText(folder, "answers.json"))))("%s", (question, old) => {
    expect(changes(old, QUESTIONS[question](folder), "answer")).toEqual([]);
  });
});
