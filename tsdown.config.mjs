// The package has no dependencies: everything it uses is bundled.
const shared = { fixedExtension: false, deps: { onlyBundle: false } };

export default [
  {
    ...shared,
    entry: {
      index: "packages/models/src/index.ts",
      linalg: "packages/linalg/src/index.ts",
      lapack: "packages/linalg/src/lapack/index.ts",
      plots: "packages/plots/src/index.ts",
    },
    dts: true,
  },
  // Built apart, or its need of Node's `require` would enter a chunk that the library loads in a browser.
  { ...shared, entry: { cli: "apps/cli/src/main.ts" }, dts: false },
];
