// Small writers of the formats that are read, from their specifications. They share no code with the readers.
import { deflateSync } from "node:zlib";
import { zipSync } from "fflate";

/** Columns of one length, each of [re, im] pairs. */
export type Columns = readonly (readonly (readonly [number, number])[])[];

const words = (little: boolean, ...values: number[]): Buffer => {
  const bytes = Buffer.from(Uint32Array.from(values).buffer);
  return little ? bytes : bytes.swap32();
};

function doubles(values: readonly number[], little: boolean): Buffer {
  const bytes = Buffer.from(Float64Array.from(values).buffer);
  return little ? bytes : bytes.swap64();
}

const byRows = (columns: Columns) => columns[0].map((_, row) => columns.map((column) => column[row]));

export const samples = (columns: Columns, little = true): Buffer => doubles(byRows(columns).flat(2), little);

export function npyFile(
  descr: string,
  shape: string,
  data: Uint8Array = new Uint8Array(),
  fortran = false,
): Buffer {
  const header = `{'descr': ${descr}, 'fortran_order': ${fortran ? "True" : "False"}, 'shape': ${shape}, }\n`;
  const length = words(true, header.length).subarray(0, 2);
  return Buffer.concat([Buffer.from("\x93NUMPY\x01\x00", "latin1"), length, Buffer.from(header), data]);
}

export function npy(columns: Columns, little = true, fortran = false): Buffer {
  const data = fortran ? doubles(columns.flat(2), little) : samples(columns, little);
  return npyFile(`'${little ? "<" : ">"}c16'`, `(${columns[0].length}, ${columns.length})`, data, fortran);
}

export const zip = (files: Record<string, Uint8Array | string>, compressed = true): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, file]) => [name, Buffer.from(file)])), {
    level: compressed ? 6 : 0,
    mtime: "2020-01-01",
  });

/** A file of one complex matrix, `A`. */
export function mat(columns: Columns, little = true, compressed = true): Buffer {
  const element = (type: number, data: Buffer): Buffer =>
    Buffer.concat([words(little, type, data.length), data, Buffer.alloc(type === 15 ? 0 : -data.length & 7)]);
  const parts = [0, 1].map((part) => columns.flat().map((entry) => entry[part]));
  const array = [
    element(6, words(little, 0x806, 0)),
    element(5, words(little, columns[0].length, columns.length)),
    element(1, Buffer.from("A")),
    ...parts.map((part) => element(9, doubles(part, little))),
  ];
  const matrix = element(14, Buffer.concat(array));
  const header = "MATLAB 5.0 MAT-file".padEnd(124) + (little ? "\x00\x01IM" : "\x01\x00MI");
  return Buffer.concat([Buffer.from(header), compressed ? element(15, deflateSync(matrix)) : matrix]);
}

/** Text that begins with # is an error value. A Date gets a date's style. */
function cell(value: unknown, address: string): string {
  if (value === null) return "";
  if (value instanceof Date) return `<c r="${address}" s="1"><v>${value.getTime() / 864e5 + 25569}</v></c>`;
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  const text = String(value).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return text.startsWith("#")
    ? `<c r="${address}" t="e"><v>${text}</v></c>`
    : `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

export function workbookParts(sheets: Record<string, unknown[][]>): Record<string, string> {
  const schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (write: (name: string, k: number) => string): string =>
    Object.keys(sheets).map(write).join("");
  const row = (cells: unknown[], k: number): string =>
    `<row r="${k + 1}">${cells.map((value, j) => cell(value, `${String.fromCharCode(65 + j)}${k + 1}`)).join("")}</row>`;
  return {
    "xl/workbook.xml": `<workbook xmlns:r="${schema}"><sheets>${each((name, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="s${k}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, k) => `<Relationship Id="s${k}" Type="${schema}/worksheet" Target="worksheets/sheet${k}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((rows, k) => [
        `xl/worksheets/sheet${k}.xml`,
        `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export const xlsx = (sheets: Record<string, unknown[][]>): Uint8Array => zip(workbookParts(sheets));

/** A header that pairs the parts of z1, z2, …, and then the rows. */
export const grid = (columns: Columns): unknown[][] => [
  columns.flatMap((_, k) => [`z${k + 1}_re`, `z${k + 1}_im`]),
  ...byRows(columns).map((row) => row.flat()),
];

/** Version 1, of n² columns in the order S11, S21, … */
export function touchstone(columns: Columns): string {
  const ports = Math.sqrt(columns.length);
  const records = byRows(columns).map((entries, k) => {
    const lines = Array.from({ length: ports }, (_, i) => entries.filter((_, at) => at % ports === i));
    return `${k + 1} ${(ports > 2 ? lines : [entries]).map((line) => line.flat().join(" ")).join("\n ")}\n`;
  });
  return `! A sweep\n# Hz S RI R 50\n${records.join("")}`;
}
