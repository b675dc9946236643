// TypeDoc would give each of the 700 routines a section of tables. Here each has one line of arguments, and shares it
// with its twin in single precision.
import ts from "typescript";

const INTRODUCTION = `# argand/lapack

The arguments and results of every routine, in alphabetical order. See also the
[calling convention](../docs/lapack.md#calling-convention) and the routines [by purpose](../docs/routines.md).

A routine in single precision takes a \`Float32Array\` for each \`Float64Array\`. An option's letter may be in either case.`;

const TWIN = /^\{@link (\w+) ?\} in single precision\.$/;

export function lapackPage({ program, sourceFile }) {
  const checker = program.getTypeChecker();

  function spell(type) {
    if (type.isStringLiteral()) return `"${type.value.toUpperCase()}"`;
    if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean)) {
      return [...new Set(type.types.map(spell))].sort().join(" | ");
    }
    if (checker.isTypeAssignableTo(type, checker.getStringType())) return "string";
    const name = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    if (name === "Complex" || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return name;
    if (/^\w+Array\b/.test(name)) return name.replace(/<.*>/, "");
    const [signature] = type.getCallSignatures();
    if (signature) return `(${call(signature, " =>")})`;
    return `{ ${fields(type.getProperties())} }`;
  }
  const call = (signature, arrow) =>
    `(${fields(checker.getExpandedParameters(signature)[0])})${arrow} ${spell(signature.getReturnType())}`;
  const fields = (symbols) =>
    symbols.map((each) => `${each.name}: ${spell(checker.getTypeOfSymbol(each))}`).join(", ");

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(sourceFile)).map((name) => {
    const symbol = name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name;
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    return { name: name.name, comment, signature, twinOf: comment.match(TWIN)?.[1] };
  });

  function section({ name, comment, signature }) {
    const names = [name, ...exported.filter(({ twinOf }) => twinOf === name).map((twin) => twin.name)];
    const text = comment.replace(/\{@link (\w+) ?\}/g, "`$1`");
    return [`## ${names.join(", ")}`, text, signature && `> \`${name}${call(signature, ":")}\``]
      .filter(Boolean)
      .join("\n\n");
  }

  const described = exported
    .filter(({ twinOf }) => !twinOf)
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
  return `---\naside: false\n---\n\n${[INTRODUCTION, ...described.map(section)].join("\n\n")}\n`;
}
