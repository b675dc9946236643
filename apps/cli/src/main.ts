#!/usr/bin/env node
import module from "node:module";

// From 22.8, Node can keep what it compiles for the next run, checking that the same build made it.
// A cache that cannot be read or written is passed over. It covers only what is imported later.
(module as { enableCompileCache?(): void }).enableCompileCache?.();
const { run } = await import("./program.ts");

// A reader that has seen enough, such as `head`, is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.stderr.write(`Error: Cannot write the output: ${error.message}.\n`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

// Nor do the results depend on whether anyone hears the notes.
process.stderr.on("error", () => {});

process.exitCode = await run(process.argv.slice(2));
