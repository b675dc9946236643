// The shape of the source: which package, folder and file may import which. Types count as imports.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

/** A package may import those before it. Apps stand above them all, and nothing imports an app. */
const LAYERS = ["@argand/linalg", "@argand/tables", "@argand/models", "@argand/plots"];
const MOST_DOORS = 14;

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(root + path, "utf8");
const readJson = (path) => JSON.parse(read(path));

function sourcesUnder(folder) {
  return readdirSync(root + folder, { withFileTypes: true }).flatMap((entry) => {
    if (/^(node_modules|testing)$|^\.|\.(test|gen)\.ts$/.test(entry.name)) return [];
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return sourcesUnder(path);
    return /\.(ts|m?js|html)$/.test(path) ? [path] : [];
  });
}

function importsOf(file) {
  // A notebook's code lies in the scripts of its page.
  const code = file.endsWith(".html")
    ? [...read(file).matchAll(/<script[^>]*type="module"[^>]*>(.*?)<\/script>/gs)]
        .map(([, cell]) => cell)
        .join("\n")
    : read(file);
  return ts.preProcessFile(code, true, true).importedFiles.map(({ fileName: specifier }) => ({
    file,
    specifier,
    target: specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : undefined,
  }));
}

const packages = ["packages", "apps"]
  .flatMap((parent) => readdirSync(root + parent).map((name) => `${parent}/${name}`))
  .filter((folder) => existsSync(`${root}${folder}/package.json`))
  .map((folder) => ({
    ...readJson(`${folder}/package.json`),
    folder,
    imports: sourcesUnder(`${folder}/src`).flatMap(importsOf),
  }));

const doors = Object.fromEntries(
  packages.flatMap(({ name, folder, exports = {} }) =>
    Object.entries(exports).map(([door, file]) => [
      posix.join(name, door),
      [`./${posix.join(folder, file)}`],
    ]),
  ),
);

const libraryOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0];
const describeImport = ({ file, specifier }) => `${file} imports ${specifier}`;

/** The imports along a cycle for each back edge, where `ends` gives the two nodes that an import joins. */
function cycles(imports, ends) {
  const graph = new Map();
  for (const link of imports) {
    const [from, to] = ends(link);
    graph.set(from, (graph.get(from) ?? new Map()).set(to, link));
  }
  const [found, finished] = [[], new Set()];
  function visit(node, nodes, links) {
    if (nodes.includes(node)) found.push(links.slice(nodes.indexOf(node)).map(describeImport));
    if (nodes.includes(node) || finished.has(node)) return;
    for (const [next, link] of graph.get(node) ?? []) visit(next, [...nodes, node], [...links, link]);
    finished.add(node);
  }
  for (const node of graph.keys()) visit(node, [], []);
  return found;
}

/** The two entries, folders or files, of the deepest folder that holds both ends of an import. */
function siblings({ file, target }) {
  const paths = [file.split("/"), target.split("/")];
  const depth = paths[0].findIndex((name, i) => name !== paths[1][i]);
  return paths.map((path) => path.slice(0, depth + 1).join("/"));
}

test("the doors are few, and each is one file", () => {
  expect(Object.keys(doors).length).toBeLessThanOrEqual(MOST_DOORS);
  expect(Object.values(doors).filter(([file]) => !existsSync(root + file))).toEqual([]);
});

test("the compiler's paths are the doors", () => {
  expect(readJson("tsconfig.json").compilerOptions.paths).toEqual(doors);
});

// With a manifest of its own, it could not import the built package by name.
test("the notebook imports only its own files, the built package and the root's libraries", () => {
  const { name, devDependencies } = readJson("package.json");
  const allowed = [name, ...Object.keys(devDependencies)];
  const strays = sourcesUnder("apps/notebook")
    .flatMap(importsOf)
    .filter(
      ({ target, specifier }) =>
        !(target?.startsWith("apps/notebook/") ?? allowed.includes(libraryOf(specifier))),
    );
  expect(strays.map(describeImport)).toEqual([]);
});

for (const { name, folder, imports, dependencies = {}, devDependencies = {} } of packages) {
  const relative = imports.filter(({ target }) => target);
  const named = imports.filter(({ target, specifier }) => !target && !isBuiltin(specifier));

  test(`${folder} imports only the packages below it, through their doors`, () => {
    const below = folder.startsWith("apps/") ? LAYERS : LAYERS.slice(0, Math.max(LAYERS.indexOf(name), 0));
    const strays = [
      ...relative.filter(({ target }) => !target.startsWith(`${folder}/`) && target !== "package.json"),
      ...named
        .filter(({ specifier }) => specifier.startsWith("@argand/"))
        .filter(({ specifier }) => !(specifier in doors && below.includes(libraryOf(specifier)))),
    ];
    expect(strays.map(describeImport)).toEqual([]);
  });

  // A cycle of files is also a cycle among the entries of the deepest folder that holds them all.
  test(`${folder} has no cycle among its folders and files`, () => {
    expect(cycles(relative, siblings)).toEqual([]);
  });

  test(`${folder} depends on exactly the libraries that it imports`, () => {
    const imported = new Set(named.map(({ specifier }) => libraryOf(specifier)));
    expect(Object.keys(dependencies).sort()).toEqual([...imported].sort());
  });

  test(`${folder} agrees on versions with the root and the other packages`, () => {
    const declared = Object.entries({ ...dependencies, ...devDependencies });
    const disagreements = [readJson("package.json"), ...packages].flatMap((other) => {
      const theirs = { ...other.dependencies, ...other.devDependencies };
      return declared
        .filter(([library, version]) => library in theirs && theirs[library] !== version)
        .map(([library, version]) => `${library} is ${version}, but ${theirs[library]} in ${other.name}`);
    });
    expect(disagreements).toEqual([]);
  });
}
