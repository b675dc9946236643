// Every name that a program could depend on, each as a sentence.
import { basename } from "node:path";
import { ClmAccumulator, classo, clm, cvClasso, icClasso, loadModel, Matrix, readCsv } from "argand";
import { argand, ROOT, readText } from "./build.mjs";

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture);

async function exported() {
  const names = [];
  for (const [subpath, target] of Object.entries(JSON.parse(readText(ROOT, "package.json")).exports)) {
    const code = target.default ?? target;
    if (!code.endsWith(".js")) continue;
    const entry = basename(code, ".js");
    const values = Object.keys(await import(`argand${subpath.slice(1)}`));
    const declarations = readText(ROOT, target.types ?? code.replace(/js$/, "d.ts"));
    const types = captures(captures(declarations, /export (\{[^}]*\})/g).join(" "), /(\w+)\s*[,}]/g);
    names.push(...values.map((name) => `${entry}.js exports ${name}`));
    names.push(...types.map((name) => `${entry}.d.ts declares ${name}`));
  }
  return names;
}

function membersOf(value) {
  if ([null, Object.prototype, Function.prototype, Array.prototype].includes(value)) return [];
  const own = Object.getOwnPropertyNames(value).filter((name) => !/^\d+$|^constructor$/.test(name));
  return [...own, ...membersOf(Object.getPrototypeOf(value))];
}

function members(folder) {
  const rows = readCsv(readText(folder, "lasso.csv"));
  const fit = clm("y ~ x1", rows);
  const results = {
    Matrix,
    matrix: Matrix.identity(1),
    rows,
    fit,
    summary: fit.summary(),
    tidy: fit.tidy()[0],
    diagnostics: fit.diagnostics()[0],
    path: classo("y ~ .", rows),
    cv: cvClasso("y ~ .", rows),
    criterion: icClasso("y ~ .", rows),
    accumulator: new ClmAccumulator("y ~ x1"),
    loaded: loadModel(readText(folder, "arima.json")),
  };
  return Object.entries(results).flatMap(([name, value]) =>
    membersOf(value).map((member) => `${name} has ${member}`),
  );
}

function flags(folder) {
  const help = (...command) => argand(folder, [...command, "--help"]).stdout;
  return captures(help(), /^ {2}([a-z]+) \[options\]/gm).flatMap((command) =>
    captures(help(command), /^ {2}(?:-\w, )?(--[\w-]+)/gm).map((flag) => `argand ${command} takes ${flag}`),
  );
}

export const offered = async (folder) =>
  new Set([...(await exported()), ...members(folder), ...flags(folder)]);
