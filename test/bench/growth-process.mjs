// One case of growth-cases.mjs at one size: prints its best time, and the peak memory that its first run added.
import { readFileSync, writeFileSync } from "node:fs";
import { CASES } from "./growth-cases.mjs";

const n = Number(process.argv[3]);
const contender = CASES[process.argv[2]].contender(n);
const peak = () => 1024 * Number(readFileSync("/proc/self/status", "utf8").match(/VmHWM:\s*(\d+)/)[1]);

globalThis.gc();
writeFileSync("/proc/self/clear_refs", "5"); // Linux forgets the peak so far
const before = peak();
const first = contender();
const added = peak() - before;
console.log(JSON.stringify({ n, added, time: Math.min(first, contender(), contender(), contender()) }));
