// Native LAPACK behind the project's calling convention: an oracle for tests and a peer for benchmarks.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { buildAddon, LIB } from "./addon.mjs";
import { routines } from "./table.mjs";

const scratch = new Map();
function workspace(name, Type, length) {
  const key = `${name} ${Type.name}`;
  if (!(scratch.get(key)?.length >= length)) scratch.set(key, new Type(length));
  return scratch.get(key);
}

function cell({ type }, value, Real) {
  if (type.endsWith("[]")) return value;
  if (type === "char") return Uint8Array.of((value ?? " ").charCodeAt(0));
  if (type === "complex") return Real.of(value?.re ?? 0, value?.im ?? 0);
  return type === "real" ? Real.of(value ?? Number.NaN) : Int32Array.of(Number(value ?? 0));
}

function unwrap(type, data) {
  if (type === "complex") return { re: data[0], im: data[1] };
  return type === "char" ? String.fromCharCode(data[0]) : data[0];
}

function bind(addon, library, { name, args, Real, returns, growth }) {
  const single = Real === Float32Array;
  const kind = { real: single ? 1 : 2, complex: single ? 3 : 4 }[returns] ?? 0;
  const complex = (bytes) => unwrap("complex", new Real(Uint8Array.from(bytes).buffer));
  return (...values) => {
    const given = args.map((arg) => (arg.passed ? values.shift() : undefined));
    const order = Math.max(
      1,
      ...given.filter(
        (_, i) => args[i].passed && args[i].type === "int" && /^(m|n|p|k|nrhs|qsiz)$/.test(args[i].name),
      ),
    );
    const room = Math.min(8 * order * order + 300 * order + 8192, 2 ** 26);
    const cells = args.map((arg, i) => {
      if (arg.name === "select" && arg.type === "callback") return (a) => given[i](complex(a));
      if (arg.name === "selctg") return (a, b) => given[i](complex(a), complex(b));
      if (arg.name === "ldwork") return Int32Array.of(order);
      if (!/^l?[cirb]?work$/.test(arg.name) || arg.passed) return cell(arg, given[i], Real);
      return arg.type === "int"
        ? Int32Array.of(room)
        : workspace(arg.name, /^(int|bool)/.test(arg.type) ? Int32Array : Real, 2 * room);
    });
    const value = new Float64Array(2);
    const argument = args[addon.call(library, `${name}_`, kind, value, ...cells) - 1]?.name;
    if (argument !== undefined)
      throw Object.assign(new RangeError(`${name}: illegal ${argument}`), { routine: name, argument });
    if (returns) return unwrap(returns, value);
    const result = Object.fromEntries(
      args.flatMap((arg, i) => (arg.returned ? [[arg.name, unwrap(arg.type, cells[i])]] : [])),
    );
    return growth ? { ...result, rpvgrw: cells.at(-2)[0] } : result;
  };
}

/**
 * Every routine of the table, from 'reference' (Debian's liblapack3 and libblas3) or 'openblas'
 * (libopenblas0-pthread).
 */
export function openNative(kind) {
  const folder = mkdtempSync(join(tmpdir(), "lapack-native-"));
  const addon = createRequire(import.meta.url)(buildAddon("native", folder));
  // Private copies under other names, which neither the suite nor another library can bind to.
  const openCopy = (path) => {
    const copy = join(folder, basename(path));
    writeFileSync(
      copy,
      readFileSync(`${LIB}/${path}`, "latin1").replace(/(liblapack|libblas)\.so\.3/g, "$1.so.P"),
      "latin1",
    );
    return addon.open(copy);
  };
  const paths = {
    reference: ["blas/libblas.so.3", "lapack/liblapack.so.3"],
    openblas: ["openblas-pthread/libopenblas.so.0"],
  };
  const library = paths[kind].map(openCopy).at(-1);
  rmSync(folder, { recursive: true });
  return Object.fromEntries(routines.map((routine) => [routine.name, bind(addon, library, routine)]));
}
