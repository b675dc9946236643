// The manual's table of routines, from their doc comments and from what really calls them.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { routines } from "./table.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const WRAPPERS = "packages/linalg/src/lapack";
const FAMILIES = {
  general: "General systems",
  triangular: "Triangular systems",
  definite: "Positive definite systems",
  indefinite: "Hermitian and symmetric indefinite systems",
  orthogonal: "QR and its relatives",
  "least-squares": "Least squares",
  svd: "Singular values",
  hermitian: "Hermitian eigenproblems",
  schur: "General eigenproblems",
  generalized: "Generalised problems",
  auxiliary: "Norms, rotations and other auxiliaries",
  blas: "BLAS",
};

const HEADER = `# LAPACK routines

All ${routines.length} names of \`argand/lapack\`; see the [calling convention](lapack.md). The last column says how each is tested:

- **suite**: the sets of LAPACK's own tests that call it, in both precisions (the first three, if there are more);
- **inner**: the reference's drivers call it, in the same tests;
- a file: where LAPACK's tests do not reach it, our own test, by its defining equation or beside reference LAPACK.

\`npm run test:conformance -- --write\` generates this page.
`;

function filesUnder(folder) {
  const paths = readdirSync(join(ROOT, folder), { recursive: true }).filter((path) => path.endsWith(".ts"));
  return paths
    .sort()
    .map((path) => ({ path: `${folder}/${path}`, text: readFileSync(join(ROOT, folder, path), "utf8") }));
}

function testedBy({ name, single }, direct, inner, tests) {
  const reaches = (callers) => [name, single ?? name].every((twin) => callers.get(twin).length > 0);
  const sets = [...new Set(direct.get(name).map((set) => set.slice(1)))].sort();
  if (reaches(direct)) return `suite ${sets.slice(0, 3).join(" ")}`;
  if (reaches(inner)) return "inner";
  // Tests name a routine whole, or after a placeholder for its precision.
  const mention = new RegExp(`(\\b${name}|\\}${name.slice(1)}|"${name.slice(1)})\\b`);
  const file = tests.find(({ text }) => mention.test(text))?.path;
  if (!file) throw new Error(`Nothing tests ${name}.`);
  return `[${basename(file, ".test.ts")}](../${file})`;
}

/** `direct` and `inner` give, for each name, the sets that called it in the two passes of the conformance run. */
export function routineTable(direct, inner) {
  const files = [WRAPPERS, "test/lapack"].flatMap(filesUnder);
  const tests = files.filter(({ path }) => path.endsWith(".test.ts"));
  const rows = new Map(Object.keys(FAMILIES).map((family) => [family, []]));
  for (const routine of routines.filter(({ Real }) => Real === Float64Array)) {
    const declaration = new RegExp(`^/\\*\\* (.*) \\*/\nexport const ${routine.name} =`, "m");
    const source = files.find(({ text }) => declaration.test(text));
    if (!source) throw new Error(`${routine.name} has no one-line doc comment.`);
    const purpose = source.text
      .match(declaration)[1]
      .replace(/\{@link (\w+)\}/g, "`$1`")
      .replaceAll("|", "\\|");
    const names = [routine.name, routine.single]
      .filter(Boolean)
      .map((name) => `\`${name}\``)
      .join(" ");
    const [family] = dirname(source.path)
      .slice(WRAPPERS.length + 1)
      .split("/");
    rows.get(family).push(`| ${names} | ${purpose} | ${testedBy(routine, direct, inner, tests)} |\n`);
  }
  const section = ([family, lines]) =>
    `\n## ${FAMILIES[family]}\n\n| Names | Purpose | Tested by |\n|---|---|---|\n${lines.join("")}`;
  return HEADER + [...rows].map(section).join("");
}
