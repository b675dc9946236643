// Whether two names lead to one file, which need not exist yet.
import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { readlink, realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";

const MOST_LINKS = 40;

/** Of a path or a descriptor; undefined if there is nothing to see. */
export function statusOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whether both are one ordinary file. A terminal or a pipe can be shared without loss. */
export const isSameFile = (a: BigIntStats | undefined, b: BigIntStats | undefined): boolean =>
  a?.isFile() === true && a.dev === b?.dev && a.ino === b.ino;

/** Where writing to a path would put a file, after every link, even one that leads to nothing yet. */
export async function destinationOf(path: string): Promise<string> {
  let next = path;
  for (let links = 0; links <= MOST_LINKS; links++) {
    if (next.endsWith("/") || next.endsWith(sep)) throw Object.assign(new Error(path), { code: "EISDIR" });
    const folder = await realpath(dirname(next));
    const place = join(folder, basename(next));
    const target = await readlink(place).catch(() => null);
    if (target === null) return place;
    // Not `join`, which would cancel ".." against a link before it.
    next = isAbsolute(target) ? target : folder + sep + target;
  }
  throw Object.assign(new Error(path), { code: "ELOOP" });
}

/** A key that all the names of one output share. */
export async function identityOf(path: string): Promise<string> {
  const status = statusOf(path);
  if (status) return status.isCharacterDevice() ? resolve(path) : `${status.dev}:${status.ino}`;
  const place = await destinationOf(path);
  const [folder, name] = [statusOf(dirname(place)), basename(place)];
  const ignoresCase = process.platform === "darwin" || process.platform === "win32";
  return `${folder?.dev}:${folder?.ino}/${ignoresCase ? name.normalize().toLowerCase() : name}`;
}
