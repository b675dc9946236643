import { describe, expect, test } from "vitest";
import { refusal } from "../formula/testing/refusal.ts";
import { toColumn, toTable } from "./from-data.ts";
import { cellsOf, contents } from "./testing/contents.ts";

describe("a column", () => {
  test.each([
    [[1, null, undefined, NaN, 2n, true], "1 NA NA NA 2 1"],
    [[{ re: 1, im: 2 }, { re: 1, im: NaN }, "3-4i", "", "NA"], "1+2i NA 3-4i NA NA"],
    [new Float32Array([1.5, 2]), "1.5 2"],
    [new BigInt64Array([3n]), "3"],
    [{ re: [1, 2], im: new Float64Array([3, NaN]) }, "1+3i NA"],
    [
      [new Date("1970-01-03T12:00Z"), "1970-01-03 12:00", "3.1.1970", "3 Jan 1970", new Date(NaN)],
      "2.5 2.5 2 2 NA",
    ],
    [["TRUE", "false"], "1 0"],
    [["a", " b ", "", "7"], "<a> <b> NA <7>"],
    [["I", "J", "J2"], "<I> <J> <J2>"],
    [["i", "1+i"], "0+1i 1+1i"],
    [["03/04/2024", "1.2.3"], "<03/04/2024> <1.2.3>"],
    [[], ""],
  ])("of %o is %s", (values, expected) => expect(cellsOf(toColumn(values, "y")).join(" ")).toBe(expected));

  test.each([
    [[1, 2, "3+4k"], /"3\+4k".*"y" at row 3/],
    [["1,5", "2,5"], /"1,5".*row 1/],
    [["2024-02-28", "2024-02-31"], /"2024-02-31".*row 2/],
    [[1, [2, 3]], /array.*row 2/],
    [{ re: [1, 2], im: [1] }, /2 real parts but 1 imaginary/],
    [{ re: ["1+2i"], im: [1] }, /must hold real numbers/],
    ["12", /must be an array/],
  ])("of %o is refused", (values, message) => expect(refusal(() => toColumn(values, "y"))).toMatch(message));
});

describe("a table", () => {
  const columns = { y: ["1+2i", "3"], x: [4, null] };
  const vector = (values) => ({ length: values.length, [Symbol.iterator]: () => values.values() });
  test.each(
    Object.entries({
      rows: [{ y: { re: 1, im: 2 }, x: 4 }, { y: 3 }],
      "rows of text": [
        { "": "1", y: "1+2i", x: "4" },
        { "": "2", y: "3", x: "" },
      ],
      columns,
      "a Map": new Map(Object.entries(columns)),
      Arrow: {
        numRows: 2,
        schema: { fields: [{ name: "y" }, { name: "x" }] },
        getChild: (name) => vector(columns[name]),
      },
      Arquero: { numRows: () => 2, columnNames: () => ["y", "x"], array: (name) => columns[name] },
      "a table": toTable(columns),
    }),
  )("is made from %s", (_kind, data) => expect(contents(toTable(data))).toBe("y: 1+2i 3 | x: 4 NA"));

  test("converts only what is asked for, and leaves its input alone", () => {
    const data = { y_re: new Float64Array([1, 2]), y_im: [NaN, 3], bad: [1, "oops"] };
    const before = structuredClone(data);
    const table = toTable(data);
    expect(cellsOf(table.column("y"))).toEqual(["NA", "2+3i"]);
    expect(cellsOf(table.column("y_re"))).toEqual(["1", "2"]);
    expect(refusal(() => table.column("bad"))).toMatch(/"oops"/);
    expect(data).toEqual(before);
  });

  test("takes __proto__ and constructor for columns like any other", () => {
    const table = toTable(JSON.parse('[{ "__proto__": 1 }, { "constructor": 2 }]'));
    expect(contents(table)).toBe("__proto__: 1 NA | constructor: NA 2");
    expect(refusal(() => table.column("toString"))).toMatch(/no column/);
  });

  test.each([
    [{ y: [1, 2], x: [1] }, /"y" has 2 values and "x" has 1/],
    [[{ y: 1 }, null], /row 2/],
    [Promise.resolve([]), /Await/],
    ["y,x", /array of row objects/],
  ])("is not made from %o", (data, message) => expect(refusal(() => toTable(data))).toMatch(message));
});

describe("two columns", () => {
  const read = (first, second) => contents(toTable({ [first]: [1], [second]: [2] }));
  test.each([
    ...[
      "y_re y_im",
      "y_r y_i",
      "y.real y.imag",
      "re_y im_y",
      "Re(y) Im(y)",
      "Re.y. Im.y.",
      "yr yi",
      "yRe yIm",
    ].map((names) => [...names.split(" "), "y"]),
    ["Y_RE", "y_Im", "Y"],
    ["y real part", "y imaginary part", "y"],
    ["Re(y) [mV]", "Im(y) [mV]", "y"],
    ["y_re (V)", "y_im (V)", "y"],
    ["real", "imag", "z"],
    ["Re [V]", "Im [V]", "z"],
    ["I", "Q", "IQ"],
    ["I2", "Q2", "IQ2"],
    ["rx_I", "rx_Q", "rx"],
    ["Z'(a)", "Z''(b)", "Z"],
    ["Z'/ohm", 'Z"/ohm', "Z"],
    ["Z.", "Z..", "Z"],
    ["Zreal", "Zimag", "Z"],
    ["Zre", "Zimg", "Z"],
    ["S11(REAL)", "S11(IMAG)", "S11"],
    ["reTrc1_S21", "imTrc1_S21", "Trc1_S21"],
    ["re:Trc1_S21", "im:Trc1_S21", "Trc1_S21"],
  ])("named %s and %s become %s, in either order", (re, im, name) => {
    expect(read(re, im)).toBe(`${name}: 1+2i`);
    expect(read(im, re)).toBe(`${name}: 2+1i`);
  });

  test("of which one is negated are joined with its sign changed", () => {
    expect(read("Re(Z)/Ohm", "-Im(Z)/Ohm")).toBe("Z: 1-2i");
    expect(read("Z' (Ω)", "-Z'' (Ω)")).toBe("Z: 1-2i");
  });

  test("are told apart by case where case is all that differs", () => {
    expect(contents(toTable({ x_re: [1], X_re: [2], x_im: [3], X_im: [4] }))).toBe("x: 1+3i | X: 2+4i");
  });

  test.each([
    { "y_re [V]": [1], "y_im [mV]": [2] },
    { "y_re [MV]": [1], "y_im [mV]": [2] },
    { y: [1], y_re: [1], y_im: [2] },
    { y_r: ["1+2i"], y_i: ["3+4i"] },
    { I: ["a"], Q: [1] },
    { u: [1], v: [2] },
  ])("stay apart in %o", (data) => expect(toTable(data).variables).toEqual(Object.keys(data)));
});
