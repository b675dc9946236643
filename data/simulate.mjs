// Writes the simulated tables: node data/simulate.mjs
import { writeFileSync } from "node:fs";
import { lassoExample, regressionExample } from "./examples.mjs";

function write(name, { x, y }, names) {
  const cell = (data, k) => `${+data[2 * k].toFixed(4)}+${+data[2 * k + 1].toFixed(4)}i`.replace("+-", "-");
  const row = (i) => [cell(y, i), ...names.map((_, j) => cell(x.data, i + j * x.rows))];
  const lines = [["y", ...names], ...Array.from({ length: x.rows }, (_, i) => row(i))];
  writeFileSync(new URL(name, import.meta.url), lines.map((cells) => `${cells.join(",")}\n`).join(""));
}

write("regression.csv", regressionExample(1000), ["x"]);
write(
  "lasso.csv",
  lassoExample(200, 20),
  Array.from({ length: 20 }, (_, j) => `x${j + 1}`),
);
