import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));
const slow = "**/*.slow.test.ts";
const project = (test) => ({ extends: true, test });

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@argand\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@argand\/(\w+)\/(.+)$/, replacement: `${root}packages/$1/src/$2.ts` },
    ],
  },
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
