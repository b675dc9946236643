import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

const root = fileURLToPath(new URL(".", import.meta.url));
const slow = "**/*.slow.test.ts";
const project = (test) => ({ extends: true, test });

// For the tests in test/. The root cannot depend on the workspace, since npm installs it from a git URL.
const doors = Object.entries(tsconfig.compilerOptions.paths).map(([door, [file]]) => ({
  find: new RegExp(`^${door}$`),
  replacement: root + file.slice(2),
}));

export default defineConfig({
  resolve: { alias: doors },
  test: {
    // Sharing workers between files keeps the compiled kernels and the optimised code warm.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      project({
        name: "quick",
        include: ["{packages,apps,test}/**/*.test.ts"],
        exclude: [slow, "**/node_modules/**"],
      }),
      project({ name: "slow", include: [slow], testTimeout: 900_000, hookTimeout: 900_000 }),
    ],
  },
});
