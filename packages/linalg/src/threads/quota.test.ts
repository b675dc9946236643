import { afterEach, expect, test, vi } from "vitest";
import { environmentThreads, sharingCores } from "./platform.ts";
import { processorQuota } from "./quota.ts";

const version2 = (path, files, root = "/") => ({
  "/proc/self/cgroup": `0::${path}\n`,
  "/proc/self/mountinfo": `22 1 8:1 / / rw - ext4 /dev/sda1 rw\n30 22 0:26 ${root} /sys/fs/cgroup ro,nosuid shared:4 - cgroup2 cgroup rw,nsdelegate\n`,
  ...Object.fromEntries(
    Object.entries(files).map(([at, text]) => [`/sys/fs/cgroup${at}/cpu.max`, `${text}\n`]),
  ),
});

const version1 = (root, folder, quota) => ({
  "/proc/self/cgroup": "5:cpuset:/other\n4:cpu,cpuacct:/docker/a b\n0::/\n",
  "/proc/self/mountinfo": [
    "31 30 0:27 / /sys/fs/cgroup/cpuset rw - cgroup cgroup rw,cpuset",
    `32 30 0:28 ${root} /sys/fs/cgroup/cpu,cpuacct rw master:9 - cgroup cgroup rw,cpu,cpuacct`,
    "33 30 0:29 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw\n",
  ].join("\n"),
  [`/sys/fs/cgroup/cpu,cpuacct${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`/sys/fs/cgroup/cpu,cpuacct${folder}/cpu.cfs_period_us`]: "100000\n",
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});

test.each([
  ["no files", {}, Infinity],
  ["version 2, in a container", version2("/", { "": "150000 100000" }), 1.5],
  ["version 2, no quota", version2("/", { "": "max 100000" }), Infinity],
  ["version 2, nested", version2("/a/b", { "/a": "400000 100000", "/a/b": "100000 50000" }), 2],
  ["version 2, a parent's", version2("/a/b", { "/a": "50000 100000", "/a/b": "max 100000" }), 0.5],
  ["version 2, part mounted", version2("/a/b", { "/b": "300000 100000" }, "/a"), 3],
  ["version 2, a sibling's", version2("/a", { "/b": "100000 100000" }), Infinity],
  ["version 2, nonsense", version2("/", { "": "0 0 x" }), Infinity],
  ["version 1, in a container", version1("/docker/a\\040b", "", 200000), 2],
  ["version 1, on the host", version1("/", "/docker/a b", 250000), 2.5],
  ["version 1, no quota", version1("/", "/docker/a b", -1), Infinity],
])("the quota with %s", (_name, files, quota) => {
  expect(processorQuota((path) => files[path] ?? "")).toBe(quota);
});

const limits = (bytes) => ({
  "/proc/self/limits": `Max address space         ${bytes}    unlimited    bytes\n`,
});

test.runIf(process.platform === "linux").each([
  [16, {}, 16],
  [16, version2("/", { "": "250000 100000" }), 2],
  [16, version2("/", { "": "10000 100000" }), 1],
  [3, version2("/", { "": "800000 100000" }), 3],
  [16, limits("unlimited"), 16],
  [16, limits(2 ** 40), 16],
  [16, limits(2 ** 34), 1],
])("the cores are the least that affinity and limits allow: %#", (affinity, files, cores) => {
  const readFileSync = (path) => files[path] ?? expect.unreachable("ENOENT");
  const modules = { "node:os": { availableParallelism: () => affinity }, "node:fs": { readFileSync } };
  vi.spyOn(process, "getBuiltinModule").mockImplementation((name) => modules[name]);
  expect(sharingCores()).toBe(cores);
});

test.each([
  ["granted", "3"],
  ["prompt", undefined],
  ["denied", undefined],
])("where Deno's permission is %s, the environment gives %s", (state, setting) => {
  vi.stubEnv("ARGAND_THREADS", "3");
  vi.stubGlobal("Deno", { permissions: { querySync: () => ({ state }) } });
  expect(environmentThreads()).toBe(setting);
});
