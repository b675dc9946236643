// Formats that are known, and not read. Each is refused by name, with a way to convert it.

import { startsWith } from "./bytes.ts";
import type { Head } from "./reader.ts";

const HDF5 = [0x89, 0x48, 0x44, 0x46, 0x0d, 0x0a, 0x1a, 0x0a];

/** What completes "it is …", and how to tell. */
const FOREIGN: readonly (readonly [string, (head: Head) => boolean])[] = [
  [
    "a Universal File (UFF). Read it with Python's pyuff or MATLAB's readuff, and save the arrays as .npz or .mat",
    // A dataset's number, and then a line that a column of numbers would not have.
    ({ text }) =>
      /^\n* {0,5}-1 *\n {1,5}\d{1,4}(?:b.*| *)\n *(?:\S+ +\S|[a-df-z]{2}|\n.*[a-df-z]{2})/i.test(text),
  ],
  [
    "an EDI file of magnetotelluric data. Read it with Python's mt_metadata, and save the impedances as .npz",
    ({ text }) => /^\s*(?:>!.*\n\s*)?>HEAD\b/i.test(text),
  ],
  [
    "a CITIfile. Save it from the analyser as Touchstone, or convert it with Python's scikit-rf",
    ({ text }) => /^ *CITIFILE +[A-Z]\.\d/im.test(text),
  ],
  [
    'a SPICE raw file. Export the traces as text: wrdata in ngspice, "Export data as text" in LTspice',
    ({ text }) => /^Title:/.test(text) && /^Plotname:/m.test(text) && /^No\. Variables:/m.test(text),
  ],
  [
    "an HDF5 file. Read it with Python's h5py, and save the arrays with numpy.savez",
    ({ bytes }) => [0, 512, 1024, 2048].some((start) => startsWith(bytes.subarray(start), HDF5)),
  ],
  [
    "a Parquet file. Convert it, as with pandas.read_parquet(…).to_csv(…)",
    ({ bytes }) => startsWith(bytes, [0x50, 0x41, 0x52, 0x31, 0x15]),
  ],
  [
    "a tar archive, as a .sigmf file is. Unpack it with tar -xf",
    ({ bytes }) => startsWith(bytes.subarray(257), [0x75, 0x73, 0x74, 0x61, 0x72]) && bytes.includes(0),
  ],
];

export const foreignFormat = (head: Head): string | undefined => FOREIGN.find(([, fits]) => fits(head))?.[0];
