// Raw I/Q: samples with no header, of a type named as SigMF names it.

import { quote } from "../../print/text.ts";
import { checkWidth } from "../columns.ts";
import { cannotRead } from "../errors.ts";
import type { InputFile, Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";
import { numberElement, type Scalar, scalarOf } from "./elements.ts";
import { type RecordLayout, readRecords } from "./records.ts";

/** Real or complex; the kind and bits of a part; and the byte order. */
const DATATYPE = /^([rc])([fiu])(8|16|32|64)(?:_([lb])e)?$/;

/** To ±1: v/2^(b−1), or (v − 2^(b−1))/2^(b−1) if unsigned. */
function scaled({ bytes, read }: Scalar, isUnsigned: boolean): Scalar {
  const fullScale = 2 ** (8 * bytes - 1);
  const zero = isUnsigned ? fullScale : 0;
  return { bytes, read: (view, at) => (read(view, at) - zero) / fullScale };
}

/** A row holds one sample of each channel. */
export function sampleLayout(datatype: string, channels: number, settings: Settings): RecordLayout {
  const [, field, kind, bits, order] = DATATYPE.exec(datatype) ?? [];
  const part = scalarOf(`${kind}${Number(bits) / 8}`, order !== "b");
  if (!part) throw cannotRead(settings, `${quote(datatype)} is no type of sample, as cf32_le and cu8 are`);
  checkWidth(channels, settings);
  const element = numberElement(kind === "f" ? part : scaled(part, kind === "u"), field === "c");
  const fields = Array.from({ length: channels }, (_, k) => ({
    name: channels > 1 ? `IQ${k + 1}` : "IQ",
    at: k * element.bytes,
    element,
  }));
  return { offset: 0, rowBytes: channels * element.bytes, fields };
}

export function openSamples(file: InputFile, datatype: string, settings: Settings): Reading {
  const format = { name: "raw I/Q", datatype };
  const layout = sampleLayout(datatype, 1, settings);
  return readRecords(file, layout, { format, facts: [["Samples", datatype]] }, settings);
}
