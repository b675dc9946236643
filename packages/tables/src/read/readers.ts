import { latin1, peek, startsWith } from "./bytes.ts";
import { cannotRead } from "./errors.ts";
import { foreignFormat } from "./foreign.ts";
import { extensionOf, HEAD_BYTES, type Head, type InputFile, type Reader, type Reading } from "./reader.ts";
import type { Settings } from "./settings.ts";
import { isTouchstone } from "./text/line-dialects/touchstone.ts";
import { textReader } from "./text/open.ts";

const SAMPLE_TYPES = ["cf32", "cf64", "ci16", "ci8", "cu8"];
/** What GNU Radio, UHD and rtl_433 call them. */
const SAMPLE_EXTENSIONS = new Map([
  ...SAMPLE_TYPES.map((type) => [type, type] as const),
  ...Object.entries({
    cfile: "cf32",
    fc32: "cf32",
    fc64: "cf64",
    cs16: "ci16",
    sc16: "ci16",
    cs8: "ci8",
    sc8: "ci8",
  }),
]);

/** The first that recognises a file reads it. Text comes last, as it takes any. */
const READERS: readonly Reader[] = [
  {
    formats: ["npy"],
    recognises: ({ text }) => text.startsWith("\x93NUMPY"),
    open: async (file, settings) => (await import("./binary/npy.ts")).openNpy(file, settings),
  },
  {
    formats: ["npz", "xlsx"],
    hasTables: true,
    recognises: ({ bytes }) => startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0x50, 0x4b, 5, 6]),
    open: async (file, settings) => (await import("./binary/zip.ts")).openZip(file, settings),
  },
  {
    formats: ["mat"],
    hasTables: true,
    // `save -ascii` and Octave write text under the same extension, and version 4 has no signature.
    recognises: ({ bytes, text, extension }) =>
      /^MATLAB \d\.\d MAT-file/.test(text) || (extension === "mat" && bytes[0] !== 0xff && bytes.includes(0)),
    open: async (file, settings) => (await import("./binary/mat.ts")).openMat(file, settings),
  },
  {
    formats: ["sigmf"],
    recognises: ({ text, extension }) =>
      /^sigmf-(?:meta|data)$/.test(extension) || /^\s*\{.*"core:datatype"/s.test(text),
    open: async (file, settings) => (await import("./binary/sigmf.ts")).openSigmf(file, settings),
  },
  {
    formats: ["touchstone"],
    recognises: (head, { fields }) => fields === undefined && isTouchstone(head),
    open: async (file, settings) => (await import("./touchstone/open.ts")).openTouchstone(file, settings),
  },
  {
    formats: SAMPLE_TYPES,
    recognises: ({ extension }) => SAMPLE_EXTENSIONS.has(extension),
    async open(file, settings) {
      const type = settings.format ?? SAMPLE_EXTENSIONS.get(extensionOf(file.name)) ?? "";
      return (await import("./binary/samples.ts")).openSamples(file, type, settings);
    },
  },
  textReader,
];

/** The values of the option `format`. */
export const formatNames = (): string[] => READERS.flatMap(({ formats }) => formats);

function headOf(bytes: Uint8Array, name: string | null): Head {
  const text = latin1(bytes)
    .replaceAll("\0", "")
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "")
    .replace(/\r\n?/g, "\n");
  return { bytes, text, extension: extensionOf(name) };
}

function recognise(head: Head, settings: Settings, readers: readonly Reader[]): Reader {
  const { format, skip, fields } = settings;
  const fits = (reader: Reader): boolean =>
    format === undefined ? reader.recognises(head, settings) : reader.formats.includes(format);
  const reader = readers.find(fits) ?? textReader;
  // Whoever says where the table lies has looked at the text.
  const foreign = reader === textReader && !format && !skip && !fields && foreignFormat(head);
  if (foreign) throw cannotRead(settings, `it is ${foreign}`);
  if (!reader.hasTables && String(settings.table ?? 1) !== "1")
    throw cannotRead(settings, `it has only one table, so leave out ${settings.option("table")}`, "option");
  return reader;
}

/** Begins to read a file of any format. The caller closes its pieces. */
export async function openFile(file: InputFile, settings: Settings, readers = READERS): Promise<Reading> {
  const { head, pieces } = await peek(file.pieces, HEAD_BYTES);
  const reader = recognise(headOf(head, file.name), settings, readers);
  return reader.open({ ...file, pieces }, settings);
}
