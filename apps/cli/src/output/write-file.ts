// Files are written whole or not at all, and never over what the command read.
import { access, constants, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { ArgandError } from "@argand/linalg";
import { printable } from "@argand/tables/print";
import { sourceName } from "../input/bytes.ts";
import { destinationOf, isSameFile, statusOf } from "./same-file.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its links lead in a circle",
  ENAMETOOLONG: "the name is too long",
};

const failure = (path: string, code = "an error"): ArgandError =>
  new ArgandError(
    "data",
    `Cannot write ${printable(path)}: ${REASONS[code] ?? `the system reports ${code}`}.`,
  );

const blame = (path: string) => (error: NodeJS.ErrnoException) => Promise.reject(failure(path, error.code));

const inputStatus = (input: string) => statusOf(input === "-" ? 0 : input);

/** Refuses a path before the command's work. `inputs` are the files that it reads, with "-" for standard input. */
export async function checkWritable(path: string, inputs: readonly string[]): Promise<void> {
  if (path === "" || path === "-") throw new ArgandError("option", "Give the name of a file to write.");
  const target = statusOf(path);
  if (target?.isDirectory()) throw failure(path, "EISDIR");
  if (!target) {
    const folder = dirname(await destinationOf(path).catch(blame(path)));
    if (!statusOf(folder)?.isDirectory()) throw failure(path, "ENOENT");
  }
  const taken = (role: string) =>
    new ArgandError("option", `Cannot write ${printable(path)}: it is ${role}. Give another name.`);
  if (inputs.some((input) => isSameFile(target, inputStatus(input)))) throw taken("an input");
  // Replacing it would lose both what it held and what is printed.
  if ([1, 2].some((stream) => isSameFile(target, statusOf(stream))))
    throw taken("where the command's output goes");
}

/** Results added to an input would spoil it, and a command that streams would read them back without end. */
export function checkStandardOutput(inputs: readonly string[]): void {
  const input = inputs.find((file) => isSameFile(statusOf(1), inputStatus(file)));
  if (input === undefined) return;
  throw new ArgandError(
    "option",
    `The output goes to ${sourceName(input)}, which is an input. Send it to another file.`,
  );
}

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

/** Writes beside the file, and returns the step that puts it in place. */
async function draft({ path, text }: OutputFile, drafts: string[]): Promise<() => Promise<void>> {
  const existing = await stat(path).catch(() => null);
  // A pipe or a device is written to, not replaced.
  if (existing && !existing.isFile()) return () => writeFile(path, text);
  const target = await destinationOf(path);
  if (existing) await access(target, constants.W_OK); // a rename would replace even a read-only file
  const name = join(dirname(target), `.argand-${crypto.randomUUID()}.tmp`);
  drafts.push(name);
  await writeFile(name, text, { flag: "wx", mode: existing?.mode });
  return () => rename(name, target);
}

/** No file is replaced until all have been drafted. */
export async function writeWhole(files: readonly OutputFile[]): Promise<void> {
  const drafts: string[] = [];
  try {
    const steps = new Map<string, () => Promise<void>>();
    for (const file of files) steps.set(file.path, await draft(file, drafts).catch(blame(file.path)));
    for (const [path, putInPlace] of steps) await putInPlace().catch(blame(path));
  } finally {
    for (const name of drafts) await rm(name, { force: true }).catch(() => {});
  }
}
