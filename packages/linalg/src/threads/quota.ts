// What Linux allows this process, read from /proc and the control groups (see cgroups(7) and proc(5)).

/** A file's text, or "" if it cannot be read. */
export type ReadFile = (path: string) => string;

const hasCpu = (controllers = ""): boolean => controllers.split(",").includes("cpu");

/** A path in mountinfo has its blanks in octal. */
const unescaped = (path: string): string =>
  path.replace(/\\([0-7]{3})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 8)));

/** The folders of this process's control group and of those above it, in each hierarchy that can limit processors. */
function groupFolders(read: ReadFile): string[] {
  const groups = [...read("/proc/self/cgroup").matchAll(/^\d+:(.*?):(.*)$/gm)];
  const mounts = read("/proc/self/mountinfo").matchAll(
    /^(?:\S+ ){3}(\S+) (\S+) .* - (cgroup2?) \S* (\S+)$/gm,
  );
  return [...mounts].flatMap(([, root, mountPoint, type, options]) => {
    if (type === "cgroup" && !hasCpu(options)) return [];
    const path = groups.find(([, names]) => (type === "cgroup" ? hasCpu(names) : names === ""))?.[2] ?? "";
    // A container sees only the part of the hierarchy below `root`.
    const top = unescaped(root).replace(/\/?$/, "/");
    const steps = path.startsWith(top) ? path.slice(top.length).split("/").filter(Boolean) : [];
    return [...steps, ""].map((_, depth) => [unescaped(mountPoint), ...steps.slice(0, depth)].join("/"));
  });
}

/** How many cores' time the process may use, which may be a fraction. Infinity if there is no quota. */
export function processorQuota(read: ReadFile): number {
  const quotas = groupFolders(read).map((folder) => {
    const [time, period] = (
      read(`${folder}/cpu.max`) ||
      `${read(`${folder}/cpu.cfs_quota_us`)} ${read(`${folder}/cpu.cfs_period_us`)}`
    ).split(" ");
    return Number(time) / Number(period); // "max" in version 2, and −1 in version 1, mean no quota
  });
  return Math.min(...quotas.filter((quota) => quota > 0));
}

/** The bytes of address space that `ulimit -v` allows, or Infinity. */
export const addressSpace = (read: ReadFile): number =>
  Number(/^Max address space +(\d+)/m.exec(read("/proc/self/limits"))?.[1] ?? Infinity);
