// Where the data comes from, the code that reads it, and which columns a first model might use.

const EXAMPLES = {
  "impedance.csv": {
    url: new URL("../../data/impedance.csv", import.meta.url),
    about: "Simulated: the impedance Z of an electrode from 0.1 Hz to 1 MHz, with errors of 0.5%.",
  },
  "seatbelts.csv": {
    url: new URL("../../data/seatbelts.csv", import.meta.url),
    about:
      "Measured: monthly front-seat + i·rear-seat casualties in Great Britain, 1969–1984 (Harvey and Durbin 1986).",
  },
  "lasso.csv": {
    url: new URL("../../data/lasso.csv", import.meta.url),
    about: "Simulated: y = (0.5 − 0.5i)·x1 + (1 + 2i)·x2 + noise, beside 18 columns that play no part.",
  },
  "sensors.csv": {
    url: new URL("../../data/sensors.csv", import.meta.url),
    about: "Simulated: six sensors in a row. Each passes a wave to the next, a step later, at a gain of 0.8.",
  },
};

export async function exampleSource({ file: name }) {
  const { url, about } = EXAMPLES[name];
  return { name, label: about, about, files: new Map([[name, await (await fetch(url)).blob()]]) };
}

/** The user's files as sources. The two files of a SigMF recording are one, and two tables may stand side by side. */
export function sourcesOf(chosen) {
  const files = new Map(chosen.map((file) => [file.name, file]));
  const names = [...files.keys()];
  const stemOf = (name, part) => name.match(`^(.*)\\.sigmf-${part}(\\.gz)?$`)?.[1];
  const metadataOf = (name) =>
    names.find((other) => stemOf(other, "meta") === (stemOf(name, "data") ?? null));
  const companions = new Set(names.map(metadataOf));
  const sources = names
    .filter((name) => !companions.has(name))
    .map((name) => ({ name, label: name, isOwn: true, files, companion: metadataOf(name) }));
  if (sources.length !== 2) return sources;
  const beside = (first, second) => ({ ...first, label: `${first.name} beside ${second.name}`, second });
  return [...sources, beside(sources[0], sources[1]), beside(sources[1], sources[0])];
}

/** A value as JavaScript. Whatever comes from a file enters the code through this, so it stays text. */
export const js = (value) => (Array.isArray(value) ? `[${value.map(js).join(", ")}]` : JSON.stringify(value));

function readingCode(variable, { name, companion }) {
  const bytes = (file) => `await FileAttachment(${js(file)}).arrayBuffer()`;
  return `const ${variable} = await Argand.readTable(${bytes(name)}, {
  name: ${js(name)},${companion ? `\n  companion: ${bytes(companion)},` : ""}
});`;
}

const JOIN = `if (second.length !== data.length) throw new Error("The two files must have as many rows.");
for (const name of second.columns) for (const [k, row] of data.entries()) row["second." + name] = second[k][name];
display(second.notes);`;

export function readingStep(source) {
  const { name, label, isOwn, companion, second } = source;
  return {
    title: `Read ${isOwn ? label : name}`,
    text:
      /\.sigmf-/.test(name) && !companion
        ? "A SigMF recording is two files: choose both at once."
        : 'Text, Touchstone, NumPy, MATLAB, Excel, SigMF and raw I/Q are recognised, gzipped or not. To overrule what is detected, add options such as table: 2, skip: 3, na: [-999] or format: "cf32".',
    code: [readingCode("data", source), ...(second ? [readingCode("second", second), JOIN] : [])].join("\n"),
  };
}

const term = (name) => (/^[a-z][\w.]*$/i.test(name) ? name : `\`${name.replace(/[`\\]/g, "\\$&")}\``);
const withTerm = (column) => column && { ...column, term: term(column.name) };

/** The likeliest response, predictor and frequency, each with its `term` in a formula, and the names of the series. */
export function rolesOf({ columns }) {
  const complex = columns.filter(({ isComplex }) => isComplex);
  const real = columns.filter(({ varies }) => varies);
  const signals = [complex, real.filter(({ rises }) => !rises), real, columns].find(
    ({ length }) => length > 0,
  );
  const series = signals.map(({ name }) => name);
  // Three unnamed columns are most often a sweep.
  if (real.map(({ name }) => name).join() === "V1,V2,V3") {
    const [f, re] = real.map(withTerm);
    return { y: { ...re, term: "complex(V2, V3)" }, x: f, f, series };
  }
  const y = signals.find(({ name }) => /^(Z$|S21$|second\.)/.test(name)) ?? signals[0];
  const f = real.find(({ name }) => /^f(req|$|\W)/i.test(name));
  const x = f ?? [...complex, ...real].find((column) => column !== y);
  return { y: withTerm(y), x: withTerm(x), f: withTerm(f ?? real.find((column) => column !== y)), series };
}
