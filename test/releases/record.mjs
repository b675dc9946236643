// Records what the build offers, answers and saves, as a release that later builds must honour.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ClmAccumulator, readCsv } from "argand";
import { MODELS, outputOf, QUESTIONS, ROAD_FORMULA } from "./answers.mjs";
import { RELEASES, ROOT, readText } from "./build.mjs";
import { offered } from "./offered.mjs";

const [release] = process.argv.slice(2);
if (!release) throw new Error("Name the release: npm run record-release -- NAME");
const folder = join(RELEASES, release);
// This throws if the release exists: a record is never rewritten.
mkdirSync(folder);
const write = (name, lines) => writeFileSync(join(folder, name), `${lines.join("\n")}\n`);

for (const name of ["seatbelts.csv", "lasso.csv"]) {
  const lines = readText(ROOT, "data", name).trimEnd().split("\n");
  write(name, lines);
  write(`few-${name}`, lines.slice(0, 5));
}
for (const [name, { fit }] of Object.entries(MODELS)) outputOf(folder, [...fit, "--save", `${name}.json`]);
const accumulator = new ClmAccumulator(ROAD_FORMULA).add(readCsv(readText(folder, "seatbelts.csv")));
write("accumulator.json", [JSON.stringify(accumulator)]);

const answers = Object.entries(QUESTIONS).map(([question, answer]) => [question, answer(folder)]);
write("answers.json", [JSON.stringify(Object.fromEntries(answers))]);
write("offered.txt", [...(await offered(folder))]);
