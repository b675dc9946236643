import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { requireOpens } from "./save.ts";

test("a model that would not open is refused at saving", () => {
  const text = readFileSync("packages/models/src/saved/fixtures/version-1/clm.json", "utf8");
  expect(() => requireOpens(text)).not.toThrow();
  expect(() => requireOpens(text.replace('"nobs"', '"rows"'))).toThrow(
    /would not open again: nobs is missing\.$/,
  );
});
