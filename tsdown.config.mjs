import { LEAN, leanPlots, PLOT } from "./scripts/lean-plots.mjs";
import { NOTICES, notices } from "./scripts/notices.mjs";

const library = {
  index: "packages/models/src/index.ts",
  linalg: "packages/linalg/src/index.ts",
  lapack: "packages/linalg/src/lapack/index.ts",
  plots: "packages/plots/src/index.ts",
};
const browser = { argand: "packages/plots/src/browser/index.ts" };

// A user's bundler drops an unused file whole, but within a file it must keep whatever might have an effect, such as
// the start of a CommonJS package. As entries, the parts of the index get files that hold no code of the others.
const parts = Object.fromEntries(
  [
    "cglasso/index",
    "classo/index",
    "clm/index",
    "cpca/index",
    "spectra/index",
    "reading",
    "saved/index",
    "statistics/index",
  ].map((part) => [`chunks/${part.replace("/index", "")}`, `packages/models/src/${part}.ts`]),
);

// Consoles and notebooks show the names of classes.
const keepNames = { class: true, function: false };
const minify = { compress: { keepNames }, mangle: { keepNames } };

// The package has no dependencies: everything it uses is bundled.
const shared = {
  fixedExtension: false,
  deps: { onlyBundle: false, alwaysBundle: [PLOT] },
  checks: { pluginTimings: false },
  // Its build for Node imports Node's modules, which a user's bundle for the browser could not resolve.
  alias: { fflate: "fflate/browser" },
};

// V8 checks each use of a top-level `const` or `let` for being too early, which costs linalg's short loops up to 40%. The
// scanners of text are the other way about: they need their buffer to be a constant.
const uncheckedBindings = {
  name: "unchecked-bindings",
  transform: {
    filter: { id: /packages[\\/]linalg[\\/]src[\\/]/ },
    handler: (source) => source.replace(/^(export )?(?:const|let) /gm, "$1var "),
  },
};

const code = (options, output) => ({
  ...shared,
  ...options,
  dts: false,
  plugins: [leanPlots, uncheckedBindings, ...notices()],
  outputOptions: { comments: { legal: false, jsdoc: false, annotation: !options.minify }, ...output },
});

// Inferred types spell out this default, which TypeScript before 5.7 cannot read.
const plainTypedArrays = {
  name: "plain-typed-arrays",
  generateBundle(_options, files) {
    for (const file of Object.values(files)) file.code &&= file.code.replaceAll("<ArrayBufferLike>", "");
  },
};

export const declarations = {
  ...shared,
  entry: { ...library, ...browser },
  dts: { emitDtsOnly: true },
  plugins: [plainTypedArrays],
  outputOptions: { chunkFileNames: "types/[name]-[hash].js" },
  clean: ["dist/types"],
};

export default [
  code(
    { entry: { ...library, "plots-lean": library.plots + LEAN, ...parts } },
    { chunkFileNames: "chunks/[name]-[hash].js" },
  ),
  code(
    { entry: browser, platform: "browser", minify },
    {
      postBanner: `/*! Argand, MIT licence. For bundled code see ${NOTICES}. */`,
      // publint takes the rest of a line after a URL for a comment, and so misses the exports of minified code.
      postFooter: "export {};",
      // One file, though the library loads its readers on demand.
      codeSplitting: false,
    },
  ),
  // What every command loads stays in one file, however many of those that load on demand share parts of it.
  code(
    { entry: { cli: "apps/cli/src/main.ts", "cli/program": "apps/cli/src/program.ts" }, minify },
    {
      chunkFileNames: "cli/[name]-[hash].js",
      codeSplitting: {
        groups: [{ name: "start", tags: ["$initial"], test: (id) => !id.endsWith("main.ts") }],
      },
    },
  ),
];
