export default {
  entry: {
    index: "packages/models/src/index.ts",
    linalg: "packages/linalg/src/index.ts",
    lapack: "packages/linalg/src/lapack/index.ts",
    plots: "packages/plots/src/index.ts",
    cli: "apps/cli/src/main.ts",
  },
  dts: true,
  fixedExtension: false,
  // The package has no dependencies: everything it uses is bundled.
  deps: { onlyBundle: false },
};
