// Files are written whole or not at all, and never over what the command read.
import { fstatSync, type Stats } from "node:fs";
import { access, constants, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { ArgandError } from "@argand/linalg/errors";
import { printable } from "@argand/models/print/text";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "the name is too long",
};

const failure = (path: string, code = "an error"): ArgandError =>
  new ArgandError(
    "data",
    `Cannot write ${printable(path)}: ${REASONS[code] ?? `the system reports ${code}`}.`,
  );

const statIfThere = (path: string): Promise<Stats | null> => stat(path).catch(() => null);

/** Refuses a path that `writeWhole` is bound to refuse, so that a command can do so before its work. */
export async function checkWritable(path: string, inputs: readonly string[] = []): Promise<void> {
  if (path === "" || path === "-") throw new ArgandError("option", "Give the name of a file to write.");
  const target = await statIfThere(path);
  if (target?.isDirectory()) throw failure(path, "EISDIR");
  if (!(await statIfThere(dirname(path)))?.isDirectory()) throw failure(path, "ENOENT");
  if (!target?.isFile()) return;
  for (const input of inputs) {
    const source = input === "-" ? fstatSync(0) : await statIfThere(input);
    if (source?.dev === target.dev && source.ino === target.ino) {
      throw new ArgandError("option", `Cannot write ${printable(path)}: it is an input. Give another name.`);
    }
  }
}

/** Writes beside the file and renames. `inputs` are the files that the command read, with "-" for standard input. */
export async function writeWhole(path: string, text: string, inputs: readonly string[] = []): Promise<void> {
  await checkWritable(path, inputs);
  const existing = await statIfThere(path);
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.argand-${crypto.randomUUID()}.tmp`);
  try {
    // A pipe or a device is written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(path, text);
    if (existing) await access(target, constants.W_OK); // a rename would replace even a read-only file
    await writeFile(draft, text, { flag: "wx", mode: existing?.mode });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw failure(path, (error as NodeJS.ErrnoException).code);
  }
}
