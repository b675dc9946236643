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
  ["classo", "clm", "csv", "saved", "statistics"].map((part) => [
    `chunks/${part}`,
    `packages/models/src/${part}/index.ts`,
  ]),
);

// Consoles and notebooks show the names of classes.
const keepNames = { class: true, function: false };
const minify = { compress: { keepNames }, mangle: { keepNames } };

// The package has no dependencies: everything it uses is bundled.
const shared = { fixedExtension: false, deps: { onlyBundle: false }, checks: { pluginTimings: false } };

const code = (folder, options) => ({
  ...shared,
  dts: false,
  plugins: notices(),
  outputOptions: {
    chunkFileNames: `${folder}/[name]-[hash].js`,
    comments: { legal: false, jsdoc: false, annotation: !options.minify },
    postBanner:
      options.entry === browser ? `/*! Argand, MIT licence. For bundled code see ${NOTICES}. */` : "",
  },
  ...options,
});

export const declarations = {
  ...shared,
  entry: { ...library, ...browser },
  dts: { emitDtsOnly: true },
  outputOptions: { chunkFileNames: "types/[name]-[hash].js" },
  clean: ["dist/types"],
};

export default [
  code("chunks", { entry: { ...library, ...parts } }),
  code("chunks", { entry: browser, platform: "browser", minify }),
  // Built apart, or its need of Node's `require` would enter a chunk that the library loads in a browser.
  code("cli", { entry: { cli: "apps/cli/src/main.ts" }, minify }),
];
