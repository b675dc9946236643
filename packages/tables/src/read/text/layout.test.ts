import { describe, expect, test } from "vitest";
import { refusal } from "../../formula/testing/refusal.ts";
import { cellsOf, contents } from "../../table/testing/contents.ts";
import { read } from "./testing/read.ts";

const shown = (input, options?) => contents(read(input, options).table);

const BODY = "1.5-2i,3\n4+0.5i,-6\n";
const CLEAN = `y,x\n${BODY}`;
const EXPECTED = "y: 1.5-2i 4+0.5i | x: 3 -6";

test.each(
  Object.entries({
    "no last line end": CLEAN.trim(),
    "CR LF": CLEAN.replaceAll("\n", "\r\n"),
    CR: CLEAN.replaceAll("\n", "\r"),
    "CR CR LF": CLEAN.replaceAll("\n", "\r\r\n"),
    "a byte-order mark and Ctrl-Z": `\ufeff${CLEAN}\x1a`,
    semicolons: CLEAN.replaceAll(",", ";"),
    bars: CLEAN.replaceAll(",", "|"),
    "padded cells": ' "y" , "x"\n 1.5-2i , 3\n 4+0.5i , "-6"\n',
    "runs of blanks": "  y \t   x\n1.5-2i   3  \n 4+0.5i\t-6\n",
    "tabs that align": "y\tx\n1.5-2i\t\t3\n4+0.5i\t\t-6\n",
    "decimal commas": '"y";"x"\n1,5-2i;3\n4+0,5i;-6\n',
    "decimal commas and blanks": "y x\n1,5-2i 3\n4+0,5i -6\n",
    "quoted decimal commas": 'y,x\n"1,5-2i",3\n"4+0,5i",-6\n',
    "Excel's sep line": `sep=:\n${CLEAN.replaceAll(",", ":")}`,
    "trailing separators": CLEAN.replaceAll("\n", ",\n"),
    "trailing separators below the header": `y,x\n${BODY.replaceAll("\n", ",\n")}`,
    "a trailing separator in the header": `y,x,\n${BODY}`,
    "a title": `Bench run 7\n\n${CLEAN}`,
    "a title as wide as the table": `Bench run, second try\n${CLEAN}`,
    "a title with an open quote": `"Bench run\n${CLEAN}`,
    "a title padded by a spreadsheet": `Bench run,\n,\n${CLEAN},\n`,
    "settings above": `Gain,25\nOperator,A\nRate,2.5\n\n${CLEAN}`,
    "many settings above": `${"Gain,25,dB\n".repeat(4)}${CLEAN}`,
    "a long preamble": `${"# remark\n".repeat(5000)}${CLEAN}`,
    comments: '# one, two\ny,x\n# volts, amperes\n1.5-2i,3\n! a,"b\n#7.5,8\n4+0.5i,-6\n',
    "a commented header": `# made today\n# y,x\n${BODY}`,
    "a commented header with blanks": `# y x\n${BODY}`,
    units: `y,x\nV,m/s\n${BODY}`,
    "some units": `y,x\n,[furlong]\n${BODY}`,
    "commented names and units": "#y x\n#degT m/s\n1.5-2i 3\n4+0.5i -6\n",
    "empty rows": "\n\ny,x\n\n1.5-2i,3\n,\n  \n4+0.5i,-6\n\n",
    "a frame": `!CSV A.01.01\nBEGIN CH1_DATA\n${CLEAN}END\n`,
    Markdown: "```\n| y | x |\n|---|---|\n| 1.5-2i | 3 |\n| 4+0.5i | -6 |\n```\n",
    "R's index": '"","y","x"\n"1",1.5-2i,3\n"2",4+0.5i,-6\n',
    "R's row names": '"y" "x"\n"1" 1.5-2i 3\n"2" 4+0.5i -6\n',
    "pandas' index": ",y,x\n0,(1.5-2j),3\n1,(4+0.5j),-6\n",
    "C++ cells": "y,x\n(1.5,-2),(3,0)\n(4,0.5),(-6,0)\n",
    "Fortran cells": "y x\n ( 1.5 , -2.0 )  3\n (4.0,0.5) -6\n",
    "Fortran cells in comma mode": "y;x\n(1,5;-2,0);3\n(4,0;0,5);-6\n",
    "Julia cells between blanks": "y x\n1.5 - 2.0im 3\n4.0 + 0.5im -6\n",
    "LTspice cells": "y\tx\n1.5e0,-2e0\t3\n4e0,5e-1\t-6\n",
    "a pair": "y_re;y_im;x;\n1,5;-2;3;\n4;0,5;-6;\n",
    "a lone quote in a name": "y'/ohm, y\"/ohm, x\n1.5, -2, 3\n4, 0.5, -6\n",
    "a header in one quoted string": "0,2,0,1,9\n2\n\"  y'(a)   y''(b)   x\"\n1.5,-2,3\n4,0.5,-6\n",
  }),
)("a file with %s reads as a clean one", (_quirk, text) => expect(shown(text)).toBe(EXPECTED));

test.each([
  [BODY, {}, "V1: 1.5-2i 4+0.5i | V2: 3 -6"],
  ["Run 7\n1,2.5\n2,3.5\n", {}, "V1: 1 2 | V2: 2.5 3.5"],
  ["Results\n1,2.5\n2,3.5\n", {}, "V1: 1 2 | V2: 2.5 3.5"],
  ["# GHz S RI R 50\n1 0.5 0.25\n! between\n2 0.75 0.5\n", {}, "V1: 1 2 | V2: 0.5 0.75 | V3: 0.25 0.5"],
  ["y x\n1 +2i 3\n4 -5i 6\n", {}, "V1: 1 4 | V2: 0+2i 0-5i | V3: 3 6"],
  ["NA,NA\n1,2\n3,4\n", {}, "V1: NA 1 3 | V2: NA 2 4"],
  ["i,-i\n1+i,2\n3,4\n", { header: false }, "V1: 0+1i 1+1i 3 | V2: 0-1i 2 4"],
  ["y\n1,5\n2,25\n", {}, "y: 1.5 2.25"],
  ['y\n1.5 - 2.0im\n""\n1 + 1im\n', {}, "y: 1.5-2i NA 1+1i"],
  ["wind speed\n1.5\n2\n", {}, "wind speed: 1.5 2"],
  ["y,x\n1,2\n", {}, "y: 1 | x: 2"],
  ["y,x\nNA,\n1,2\n#N/A,3\n", {}, "y: NA 1 NA | x: NA 2 3"],
  ["site,y\nA,NA\nB,2\nC,3\n", {}, "site: <A> <B> <C> | y: NA 2 3"],
  ["site,unit,y\nA,V,\nB,V,2\n", {}, "site: <A> <B> | unit: <V> <V> | y: NA 2"],
  ["y,site\n1,\n2,\n3,B\n", {}, "y: 1 2 3 | site: NA NA <B>"],
  ["a,b\nx,y\nz,w\n", {}, "a: <x> <z> | b: <y> <w>"],
  ['site,y\n"Oslo, ""N""\nport",1\n#3,2\n', {}, 'site: <Oslo, "N"\nport> <#3> | y: 1 2'],
  ["site,y\n#1,1\n#2,2\n", {}, "site: <#1> <#2> | y: 1 2"],
  ["name,y\nrun 1 2 3,1\nrun 4 5 6,2\n", {}, "name: <run 1 2 3> <run 4 5 6> | y: 1 2"],
  ["f (Hz)  g [V]\n1 2\n", {}, "f (Hz): 1 | g [V]: 2"],
  ['f,"A,1"(REAL),"A,1"(IMAG)\n1,2,3\n', {}, "f: 1 | A,1: 2+3i"],
  ["I1,I2\n1,2\n", {}, "I1: 1 | I2: 2"],
  ["x,x,__proto__\n1,2,3\n", {}, "x.1: 1 | x.2: 2 | __proto__: 3"],
  [",0,1\n0,5,6\n1,7,8\n", {}, "0: 5 7 | 1: 6 8"],
  ["y,400\n1,2\n3,4\n", {}, "y: 1 3 | 400: 2 4"],
  ["10,20\n1,2\n", { header: true }, "10: 1 | 20: 2"],
  ["y,x\nbig,small\n1,2\n3,4\n", { header: true }, "y: 1 3 | x: 2 4"],
  [CLEAN, { skip: 2 }, "V1: 4+0.5i | V2: -6"],
  ["1,5\n2,5\n", { decimal: "," }, "V1: 1.5 2.5"],
  ["y;x\n1.234,5;2\n1.000;3\n", {}, "y: 1234.5 1000 | x: 2 3"],
  ["y\tx\n1,234\t2\n", { decimal: "." }, "y: 1234 | x: 2"],
  ["y~x\n1~2\n", { delimiter: "~" }, "y: 1 | x: 2"],
  ["y,x\n99.00,MM\n1,99\n", { na: ["MM", { column: "Y", value: 99 }] }, "y: NA 1 | x: NA 99"],
  ["MM,MM\n1,2\n3,4\n", { na: ["MM"], header: false }, "V1: NA 1 3 | V2: NA 2 4"],
  ["y_re,y_im\n1,-999\n1,2\n", { na: [{ column: "y", value: "-999" }] }, "y: NA 1+2i"],
])("%j with %j is %s", (text, options, expected) => expect(shown(text, options)).toBe(expected));

test.each([
  ["", {}, /f.csv: it is empty/],
  [" \n,\n", {}, /it is empty/],
  [CLEAN, { skip: 9 }, /empty after the lines that --skip drops/],
  ["y,x\n", {}, /no rows of data/],
  [`${CLEAN}7\n`, {}, /Line 4 of f.csv has 1 cell, but the table has 2 columns/],
  [`y,x\n7,8,9\n${BODY}`, {}, /Line 2 of f.csv has 3 cells/],
  [`7.5\n${BODY}`, {}, /Line 1 of f.csv has 1 cell/],
  [`${CLEAN}second run\n${BODY}`, {}, /Line 4 of f.csv breaks the table with "second run"/],
  ["y,x\n1,5,2,5\n3,5,4,5\n", {}, /Line 1 of f.csv has 2 names, but the rows below have 4 cells/],
  [`y,x\n1,oops\n${BODY}`, {}, /"oops" as a number in column "x" at line 2 of f.csv.*--na/],
  [`y,x\noops,oops\n${BODY}`, {}, /"oops" as a number in column "y" at line 2/],
  [`${CLEAN}#REF!,1\n`, {}, /"#REF!".*line 4/],
  [`${CLEAN}1,"2\n${BODY}`, {}, /Line 4 of f.csv opens a quote/],
  ["y\tx\n1,234\t2\n5,678\t3\n", {}, /"1,234".*--decimal/],
  ["y;x\n1,5;2\n2,5;3\n3.5;4\n", {}, /"3.5".*line 4.*--decimal/],
  ["y_re,y_im\n1,2\n3i,4\n", {}, /"y_re" is a part of "y".*line 3/],
  [CLEAN, { na: [{ column: "yy", value: 1 }] }, /no column "yy"/],
  [`${CLEAN}1,\x1b[2J\n`, {}, /"\\u001b\[2J"/],
])("%j with %j is refused", (text, options, message) => {
  expect(refusal(() => shown(text, options))).toMatch(message);
});

test("lines are counted through titles, gaps and quoted line breaks", () => {
  const { table, format, notes } = read(
    'Title\r\n\r\nsite,y_re,y_im\r\n"a\r\nb",1,2\r\n\r\nc,3,oops\r\nd,5,6\r\n',
  );
  expect([0, 1, 2].map(table.locate)).toEqual([4, 7, 8].map((line) => `line ${line} of f.csv`));
  expect(cellsOf(table.column("y_re"))).toEqual(["1", "3", "5"]);
  expect(format).toMatchObject({ delimiter: ",", decimal: ".", headerLine: 3, pairs: [{ name: "y" }] });
  expect(notes).toEqual([expect.stringContaining("above line 3"), expect.stringContaining("line 6")]);
});

test("a clean file needs no notes, and an empty column gets a hint", () => {
  expect(read(CLEAN).notes).toEqual([]);
  expect(read("y,x\n,1\n,2\n").notes).toEqual([expect.stringContaining("readr")]);
});

describe("bytes", () => {
  const text = "µ€,x\n1,2\n";
  const utf16 = (marked) => Buffer.from(marked ? `\ufeff${text}` : text, "utf16le");
  test.each([
    ["utf-8", Buffer.from(text)],
    ["utf-8", Buffer.from(`\ufeff${text}`)],
    ["utf-16le", utf16(true)],
    ["utf-16le", utf16(false)],
    ["utf-16be", utf16(true).swap16()],
    ["utf-16be", utf16(false).swap16()],
    ["windows-1252", Buffer.from("\xb5\x80,x\n1,2\n", "latin1")],
  ])("in %s are recognised", (encoding, bytes) => {
    const { table, format } = read(bytes);
    expect([format.encoding, contents(table)]).toEqual([encoding, "µ€: 1 | x: 2"]);
  });

  test("may be in a named encoding", () => {
    expect(shown(Buffer.from("\xff,x\n1,2\n", "latin1"), { encoding: "windows-1251" })).toBe("я: 1 | x: 2");
    expect(refusal(() => read(Buffer.from(text), { encoding: "klingon" }))).toMatch(
      /^option: Unknown encoding/,
    );
  });

  test.each([
    ["\xc3\xa9,\xe9\n1,2\n", /not valid utf-8.*--encoding/],
    ["PK\x03\x04", /workbook/],
    ["\x1f\x8b\x08", /gzip/],
    ["BZh91AY&SY\xc3\xa9\xff", /bzip2/],
    ["\xfd7zXZ\0\0", /xz/],
    ["(\xb5/\xfd", /zstd/],
    ["\x93NUMPY\x01\0v\0\xc3\xa9\xff", /not text/],
    ["\x7fELF\x02\x01\x01\0\0\0\0", /not text/],
  ])("%j are refused", (bytes, message) => {
    expect(refusal(() => read(Buffer.from(bytes, "latin1")))).toMatch(message);
  });
});
