// The tables on offer, each with the models to start from.
import { readTable } from "argand/browser";

export const examples = [
  {
    name: "Road casualties (a series)",
    url: new URL("../../data/seatbelts.csv", import.meta.url),
    about:
      "Monthly front-seat + i·rear-seat casualties in Great Britain, 1969–1984 (Harvey and Durbin 1986).",
    formula: "casualties ~ 1",
    lassoFormula: "casualties ~ .",
    orders: [12, 1, 0],
    horizon: 18,
  },
  {
    name: "One predictor",
    url: new URL("../../data/regression.csv", import.meta.url),
    about: "Simulated: y = 10 + 15i + (2 − 1.5i)x + noise.",
    formula: "y ~ x",
  },
  {
    name: "Twenty predictors",
    url: new URL("../../data/lasso.csv", import.meta.url),
    about: "Simulated: y = (0.5 − 0.5i)x1 + (1 + 2i)x2 + noise.",
    formula: "y ~ x1 + x2",
    lassoFormula: "y ~ .",
  },
];

/** The user's files as sources. The two files of a SigMF recording are one. */
export function loaded([...files]) {
  const metadataOf = ({ name }) =>
    files.find((other) => other.name === name.replace(/-data$/, "-meta") && other.name !== name);
  const companions = new Set(files.map(metadataOf));
  return files
    .filter((file) => !companions.has(file))
    .map((file) => ({ name: file.name, file, companion: metadataOf(file) }));
}

/** A function that gives the source's rows, or throws the reason why it has none. */
export async function rowsOf({ file, url, companion }) {
  try {
    const bytes = await (file ?? (await fetch(url))).arrayBuffer();
    const rows = await readTable(bytes, { name: file?.name, companion: await companion?.arrayBuffer() });
    return () => rows;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** The first complex column, or else the first, on all the others. */
export function guessFormula(rows) {
  const name = rows?.columns.find((column) => rows[0]?.[column]?.im !== undefined) ?? rows?.columns[0] ?? "y";
  return /^[a-z]\w*$/i.test(name) ? `${name} ~ .` : `\`${name}\` ~ .`;
}
