// Small files in the layouts of instruments and programs.
import { expect, test } from "vitest";
import { readCsv } from "./read-csv.ts";

const lines = (count, line) => Array.from({ length: count }, (_, k) => `${line(k + 1)}\n`).join("");
const z = (re, im) => ({ re, im });
const sweep = lines(4, (k) => `${k} 0.5 -2`);
const table = lines(4, (k) => `${k}.5,2.5`);
const UNNAMED = { V1: 1, V2: 0.5, V3: -2 };
const NAMED = { y: 1.5, x: 2.5 };

// Each file has four rows, of which the first is given.
test.each([
  ["Touchstone's option line", `# GHz S MA\n${sweep}`, UNNAMED],
  ["comments after numbers", `# Hz S RI R 50\n${sweep.replaceAll("\n", " ! a point\n")}`, UNNAMED],
  ["one comment after numbers", sweep.replace("\n3", " # marker 1\n3"), UNNAMED],
  ["Touchstone 2", `[Version] 2.0\n# GHz S RI R 50\n[Network Data]\n${sweep}[End]\n`, UNNAMED],
  ["Octave's preamble", `# name: z\n# type: complex matrix\n# rows: 4\n${sweep}`, UNNAMED],
  [
    "a marker below the header",
    `ZPLOT2 ASCII\nf\tZ'(a)\tZ''(b)\nEnd Comments\n${sweep.replaceAll(" ", "\t")}`,
    { f: 1, Z: z(0.5, -2) },
  ],
  ["names in a comment above another", `! y,x\n! UNIT dB\nBEGIN\n${table}END\n`, NAMED],
  ["settings that look like data", `Points,4\nRate,1000\n3,2\ny,x\n${table}`, NAMED],
  ["a date and a number above the names", `2024-03-01,12.5\ny,x\n${table}`, NAMED],
  [
    "settings above labels",
    `Gain,20\nRate,9\n\nname,y\n${lines(4, (k) => `a,${k}+1i`)}`,
    { name: "a", y: z(1, 1) },
  ],
  ["settings and no names", `Rate,1000\nGain,20\n\n${table}`, { V1: 1.5, V2: 2.5 }],
  ["names over units and statistics", `y,x\nV,V\nAvg,Avg\n${table}`, NAMED],
  ["names over a time zone and bearings", `y,x\nUTC,degrees_east\n${table}`, NAMED],
  ["two lines of settings in words", `Operator,Ann\nSite,Oslo\ny,x\n${table}`, NAMED],
  ["a title and names over units", `Bench,run\ny,x\nV,V\n${table}`, NAMED],
  ["a count above the names", `Rate,9\nPoints,4\ny,x\n${table}`, NAMED],
  ["a count above one name", `Rate,9\nPoints,4\ny\n${lines(4, (k) => `${k}+1i`)}`, { y: z(1, 1) }],
  [
    "settings down to a marker",
    `Span,9\nFilter,Flat\nY Axis Units,dBm\nDATA\n${table}`,
    { V1: 1.5, V2: 2.5 },
  ],
  ["a footer in brackets", `y,x\n${table}\n(4 rows)\n`, NAMED],
  ["a footer below a rule", `y,x\n${table}-----\n*** end ***\n`, NAMED],
  ["a footer padded with separators", `y,x\n${table}Source: our lab,\n`, NAMED],
  ["a footer padded with blanks too", `y, x\n${table}Source: our lab, \n`, NAMED],
  ["merged names over parts", `y,,x,\nre,im,re,im\n${lines(4, () => "1,2,3,4")}`, { y: z(1, 2), x: z(3, 4) }],
  ["pandas' two levels", `,y,y\n,real,imag\n${lines(4, (k) => `${k - 1},1,2`)}`, { y: z(1, 2) }],
  ["a pandas series", `,0\n${lines(4, (k) => `${k - 1},(1+2j)`)}`, { 0: z(1, 2) }],
  ["R's shuffled row names", `"y" "x"\n${lines(4, (k) => `"${9 - k}" 1.5 2.5`)}`, NAMED],
  ["Im over its unit", `t,Re,Im\nticks,counts,counts\n${lines(4, () => "1,2,3")}`, { t: 1, z: z(2, 3) }],
  [
    "years as names",
    `id,2019,2020\n${lines(4, (k) => `a,0.${k},1.${k}`)}`,
    { id: "a", 2019: 0.1, 2020: 1.1 },
  ],
  ["a first row that is whole by chance", `1,2\n${lines(3, (k) => `${k}.5,${k}.25`)}`, { V1: 1, V2: 2 }],
  ["German Excel", "Realteil;Imaginärteil\n1,5;2\n#ZAHL!;1\n#WERT!;#NV\n2;3\n", { z: z(1.5, 2) }],
  [
    "French Excel",
    "Partie réelle;Partie imaginaire\n1\u202f000;2,5\n#VALEUR!;1\n2;#NOMBRE!\n2;3\n",
    { z: z(1000, 2.5) },
  ],
  ["an imaginary part of −0 throughout", `y\n${lines(4, (k) => `${k}-0i`)}`, { y: z(1, -0) }],
])("reads %s", (_name, text, first) => {
  const rows = readCsv(text);
  expect(rows[0]).toEqual(first);
  expect(rows).toHaveLength(4);
});

const STATION = '"TOA5","Mast","CR1000","7","CR1000.Std.32","CPU:wind.CR1","40","Hourly"\n';
const quoted = (...tiers) => tiers.map((tier) => `"${tier.replaceAll(",", '","')}"\n`).join("");

test.each([
  ["Volts,C", "Min,Smp"],
  ["m/s,m/s", "Avg,Avg"],
  [",", "Avg,WVc"],
  ["furlongs,", ","],
])("a TOA5 logger file with units %j and processing %j keeps its names", (units, processing) => {
  const bare = STATION + quoted("y,x", units, processing) + table;
  expect([...readCsv(bare)]).toEqual([...readCsv(`y,x\n${table}`)]);

  const tiers = quoted("TIMESTAMP,RECORD,y,x", `TS,RN,${units}`, `,,${processing}`);
  const body = lines(4, (k) => `"1970-01-0${k} 12:00:00",${k},1.5,${k === 2 ? '"NAN"' : 2.5}`);
  for (const header of ["auto", true]) {
    const rows = readCsv(STATION + tiers + body, { header });
    expect(rows[0]).toEqual({ TIMESTAMP: 0.5, RECORD: 1, ...NAMED });
    expect(rows.map(({ x }) => x)).toEqual([2.5, null, 2.5, 2.5]);
    expect(rows.format).toMatchObject({ headerLine: 2, unitsLine: 3, firstDataLine: 5 });
  }
});

const ANALYSER = `Type;FSV-7;\nMode;ANALYZER;\n${lines(22, (k) => `Setting ${k};${k}.000000;Hz`)}`;
const trace = (number, count, end) =>
  `Trace ${number}:;;\nx-Unit;Hz;\ny-Unit;dBm;\nDetector;RMS;\nValues;${count};\n${lines(count, (k) => `${k}.5;-7.25${end}`)}`;

test.each([2, 691, 30_001])("an analyser's trace of %i values has no names", (count) => {
  for (const end of ["", ";", ";-9"]) {
    const text = `${ANALYSER}${trace(1, count, end)}Trace 2:;;\nTrace Mode;BLANK;\n`;
    for (const rows of [readCsv(text), readCsv(text.replaceAll(".", ","))]) {
      expect(rows[0]).toEqual({ V1: 1.5, V2: -7.25, V3: end === ";-9" ? -9 : undefined });
      expect(rows).toHaveLength(count);
    }
  }
});

test("an analyser's second trace is refused, or reached by skipping the first", () => {
  const text = ANALYSER + trace(1, 40, ";") + trace(2, 50, ";");
  expect(() => readCsv(text)).toThrow(/several tables.*2 "Trace 2": 50 rows/s);
  expect(readCsv(text, { skip: 69 })).toHaveLength(50);
});

test("digit groups and a padded footer may first appear after thousands of rows", () => {
  const rows = readCsv(
    `y;x\n${lines(30_000, () => "1,5;2")}1.234,5;2\n${lines(30_000, () => "1,5;2")}Ende der Messung;\n`,
  );
  expect([rows.length, rows[30_000].y]).toEqual([60_001, 1234.5]);
});

test("a second table is refused as one", () => {
  expect(() => readCsv(`y,x\n${table}END\n\nBEGIN CH2_DATA\ny,x\n${table}`)).toThrow(
    /several tables.*2 "BEGIN CH2_DATA": 4 rows/s,
  );
});

test.each([
  ["below a header", `y,x\n1,2\nfoo,bar\n${table}`, "y"],
  ["beside a label", `a,1\nb,oops\n${lines(4, (k) => `c,${k}`)}`, "V2"],
])("a faulty row %s does not turn what is above it into a title", (_name, text, column) => {
  expect(String(readCsv(text)[0][column])).toMatch(/Cannot read "(foo|oops)"/);
});

test.each([0, 30_000])(
  "measurements among a code for gaps are no labels, after %i rows of the code",
  (rows) => {
    const text = `t WVHT\n${lines(rows, (k) => `${k} MM`)}${lines(60, (k) => `${k} ${k % 6 ? "MM" : k / 10}`)}`;
    expect(String(readCsv(text)[0].WVHT)).toMatch(/Cannot read "MM".*line 2 .*option na/);
    expect(readCsv(text, { na: ["MM"] }).at(-1).WVHT).toBe(6);
  },
);

test("two leading rows of a code for gaps are neither names nor units", () => {
  const text = `y,x\nMM,MM\nMM,MM\n${table}`;
  expect(String(readCsv(text)[0].y)).toMatch(/Cannot read "MM".*line 2 /);
  expect(readCsv(text, { na: ["MM"] }).map(({ y }) => y)).toEqual([null, null, 1.5, 2.5, 3.5, 4.5]);
});

test("a phrase that stands for a gap is no footer", () => {
  const rows = readCsv("y,x\n1,2\nnot measured,\n3,4\n", { na: ["not measured"] });
  expect(rows.map(({ y }) => y)).toEqual([1, null, 3]);
});
