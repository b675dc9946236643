// What the cells put on the page. Users' text enters it only as text nodes and attributes' values.
import * as Inputs from "@observablehq/inputs";

const SVG = "http://www.w3.org/2000/svg";
const [LEAST_PLOT, GAP] = [420, 24];
const MOST_NAMES = 12;

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

const note = (text) => element("p", { role: "status" }, text);

function fromTree(tree, inSvg = false) {
  if (typeof tree === "string") return tree;
  const isSvg = inSvg || tree.tag === "svg";
  const node = isSvg ? document.createElementNS(SVG, tree.tag) : document.createElement(tree.tag);
  for (const [name, value] of tree.attributes) node.setAttribute(name, value);
  for (const child of tree.children) node.append(fromTree(child, isSvg));
  return node;
}

/** Six significant digits: the default of three decimals would show a small coefficient as 0. */
function formatCell(value) {
  if (value instanceof Error) return "unreadable";
  return String(typeof value === "number" ? Number(value.toPrecision(6)) : value);
}

function outputView({ tree, tableRows, options, error, note: text }) {
  if (tree) return fromTree(tree);
  if (!tableRows) return error === undefined ? note(text) : element("p", { role: "alert" }, error);
  const format = Object.fromEntries(Object.keys(tableRows[0] ?? {}).map((name) => [name, formatCell]));
  return Inputs.table(tableRows, { select: false, layout: "auto", format, ...options });
}

/** What the user typed, which outlasts a change of analysis or of data. */
const edits = new Map();

/** A box of code, with buttons to run it and to undo all changes. */
function editorView(code, title, key, submit) {
  const box = element("textarea", { ariaLabel: `Code: ${title}`, spellcheck: false });
  const reset = element("button", {}, "Reset");
  function set(value) {
    if (box.value !== value) box.value = value;
    box.rows = value.split("\n").length;
    reset.hidden = value === code;
    edits.set(key, value === code ? null : value);
  }
  set(edits.get(key) ?? code);
  box.oninput = (event) => {
    event.stopPropagation();
    set(box.value);
  };
  box.onkeydown = (event) => {
    if (event.key !== "Enter" || !event.shiftKey) return;
    event.preventDefault();
    submit();
  };
  reset.onclick = () => {
    set(code);
    submit();
  };
  const run = element("button", { onclick: submit }, "Run");
  const hint = element("small", {}, "Edit freely. Shift+Enter runs.");
  return [element("div", { className: "editor" }, box, run, reset, hint), box];
}

/** Each step's outputs above its code. The value is the list of codes, and changes on Run. */
export function stepsView(steps, { label, isOwn }) {
  const view = element("div");
  const parts = steps.map(({ title, text, lesson, advice, code }) => {
    const outputs = element("div", { className: "outputs", ariaBusy: "true" });
    const finding = element("span", {}, " ", isOwn ? advice : lesson);
    const [editor, box] = editorView(code, title, JSON.stringify([label, title]), submit);
    view.append(
      element("section", {}, element("h2", {}, title), element("p", {}, text, finding), outputs, editor),
    );
    return { outputs, finding, box };
  });
  submit();

  function submit() {
    view.value = parts.map(({ box }) => box.value);
    // A lesson speaks of the example's results, so it goes once the code that led to them is changed.
    const firstChanged = steps.findIndex(({ code }, k) => code !== view.value[k]);
    for (const [k, { finding }] of parts.entries()) finding.hidden = firstChanged >= 0 && k >= firstChanged;
    view.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function show(step, outputs) {
    parts[step]?.outputs.replaceChildren(...outputs.map(outputView));
    parts[step]?.outputs.removeAttribute("aria-busy");
  }

  return Object.assign(view, {
    show,
    /** Dims the old outputs, and gives the width of a plot: two stand side by side where they fit. */
    begin() {
      for (const { outputs } of parts) outputs.ariaBusy = "true";
      const width = document.querySelector("main").clientWidth;
      return width < 2 * LEAST_PLOT + GAP ? width : (width - GAP) / 2;
    },
    /** No output of an earlier run stays beside code that did not run. */
    fail(step, outputs) {
      for (const [k, part] of parts.entries()) if (part.outputs.ariaBusy) show(k, []);
      show(Math.min(step, parts.length - 1), outputs);
      view.closest("details")?.setAttribute("open", "");
    },
  });
}

/** The step that reads the file, folded away unless the file is the user's. */
export function readerView(step, source) {
  const steps = stepsView([step], source);
  const { show, begin, fail } = steps;
  const details = element("details", { open: source.isOwn }, element("summary", {}, step.title), steps);
  return Object.defineProperty(Object.assign(details, { show, begin, fail }), "value", {
    get: () => steps.value,
  });
}

const listed = (names) =>
  names.slice(0, MOST_NAMES).join(", ") +
  (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "");

/** Where the data came from; or for the user's own, what was found and what had to be assumed. */
export function tableView({ about }, { rows, format, notes, columns }) {
  if (about) return element("p", { className: "about" }, about);
  const names = columns.map(({ name, isComplex }) => (isComplex ? `${name} (complex)` : name));
  const tables = format.tables?.map(({ number, name, chosen }) =>
    [number, name, chosen && "(this one)"].filter(Boolean).join(" "),
  );
  const facts = [
    `Read as ${format.name ?? "text"}: ${rows.toLocaleString("en")} rows of ${listed(names)}.`,
    format.sampleRate && `${format.sampleRate.toLocaleString("en")} rows a second.`,
    tables && `Its tables are ${listed(tables)}.`,
    !columns.some(({ isComplex }) => isComplex) &&
      "No column is complex, but a formula can join two by complex(re, im), polar(modulus, radians), db(decibels, degrees) or compass(speed, degrees).",
    "Each analysis starts from a guess at the columns: edit its code to suit.",
  ];
  const assumed = notes.map((text) => note(`Assumed: ${text}.`));
  const faults = columns.filter(({ error }) => error).map(({ error }) => note(error));
  const found = element("p", { className: "about" }, facts.filter(Boolean).join(" "));
  return element("div", {}, found, ...assumed, ...faults.slice(0, MOST_NAMES));
}
