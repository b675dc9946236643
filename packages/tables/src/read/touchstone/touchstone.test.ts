import { expect, test } from "vitest";
import { readTable } from "../read-table.ts";

const z = (re, im) => ({ re: expect.closeTo(re, 12), im: expect.closeTo(im, 12) });
const pairs = (count) => Array.from({ length: count }, (_, k) => `${k + 1} 0`).join(" ");
const version2 = (ports, keywords, data, options = "Hz S RI") =>
  `[Version] 2.0\n# ${options}\n[Number of Ports] ${ports}\n${keywords}\n[Network Data]\n${data}\n[End]\n`;

test.each([
  ["the defaults", "#\n1.1 2 90\n", "a.s1p", { frequency: 1_100_000_000, S11: z(0, 2) }],
  [
    "options in any order",
    "! a b c\n# r 75 db khz s\n# MHz\n2 20 -90 ! d\n",
    "a",
    { frequency: 2000, S11: z(0, -10) },
  ],
  ["two ports", `# RI R 50\n1 ${pairs(4)}\n`, "a", { S11: 1, S21: 2, S12: 3, S22: 4 }],
  ["three ports", "# RI\n1 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 9 0\n", "a", { S12: 2, S21: 4, S32: 8 }],
  ["ten ports", `# RI\n1 ${pairs(100)}\n`, "a.s10p", { S1_2: 2, S10_2: 92 }],
  ["impedances", "# Z RI R 75\n1 2 1\n", "a", { Z11: z(150, 75) }],
  ["admittances", "# Y RI R 50\n1 2 1\n", "a", { Y11: z(0.04, 0.02) }],
  ["hybrid parameters", `# H RI R 2\n1 ${pairs(4)}\n`, "a", { H11: 2, H21: 2, H12: 3, H22: 2 }],
  ["their inverses", `# G RI R 2\n1 ${pairs(4)}\n`, "a", { G11: 0.5, G21: 2, G12: 3, G22: 8 }],
  ["impedances in version 2", version2(1, "", "1 2 1", "Z RI R 75"), "a", { Z11: z(2, 1) }],
  ["12_21", version2(2, "[Two-Port Data Order] 12_21", `1 ${pairs(4)}`), "a", { S12: 2, S21: 3 }],
  ["21_12", version2(2, "[two-port data order] 21_12", `1\n${pairs(4)}`), "a", { S21: 2, S12: 3 }],
  [
    "a lower triangle",
    version2(3, "[Reference] 50\n60 70\n[Matrix Format] Lower", `1 ${pairs(6)}`),
    "a",
    { S22: 3, S13: 4, S31: 4, S23: 5 },
  ],
  [
    "an upper triangle",
    version2(3, "[Matrix Format] Upper", `1 ${pairs(6)}`),
    "a",
    { S22: 4, S13: 3, S31: 3, S32: 5, S33: 6 },
  ],
  [
    "information and noise",
    version2(1, "[Begin Information]\n[a] b\nc\n[End Information]", "1 2 0\n[Noise Data]\n1 2 3 4 5"),
    "a",
    { S11: 2 },
  ],
  ["a noise block", `# RI\n2 ${pairs(4)}\n2 1 1 1 1\n3 1 1 1 1\n`, "a.s2p", { S22: 4 }],
])("%s", async (_name, text, name, row) => {
  expect([...(await readTable(text, { name }))]).toMatchObject([row]);
});

test.each([
  [`# RI\n1 ${pairs(4)}\n2 1 0\n`, "a.s2p", /cut short/],
  [`# RI\n1 ${pairs(4)}\n2 1 0\n3 1 0\n4 1 0\n`, "a.s2p", /Line 4 .* do not fit/],
  ["# RI\n1 1 0\n2 1 0\n3 1 0\n", "a.s2p", /name says 2 ports/],
  ["# GHz S XY\n1 1 0\n", "a.s1p", /unknown word "XY"/],
  [version2(1, "[Number of Frequencies] 2", "1 1 0"), "a", /cut short/],
  [version2(2, "", `1 ${pairs(4)}`), "a", /Two-Port Data Order/],
  [version2(99999, "", "1 1 0"), "a", /limit/],
])("%j is refused", (text, name, message) => expect(readTable(text, { name })).rejects.toThrow(message));

test("a comment that names units is still a header, and the format can be overruled", async () => {
  expect((await readTable("# MHz dB\n1 2\n3 4\n")).columns).toEqual(["MHz", "dB"]);
  expect((await readTable("# RI R 50\n1 2 3\n", { format: "text", header: false })).columns).toEqual([
    "V1",
    "V2",
    "V3",
  ]);
});
