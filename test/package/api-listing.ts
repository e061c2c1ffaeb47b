/** Lists what each entry point exports, from the built declarations: names, parameters, options and members. */
import { join } from "node:path";
import ts from "typescript";
import { entryPoints, root } from "./manifest.js";

const fileOf = (entry: string) => join(root, "dist/esm", `${entry.split("/")[1] ?? "index"}.d.ts`);

const program = ts.createProgram(entryPoints.map(fileOf), {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
});
const checker = program.getTypeChecker();

const isOurs = (symbol: ts.Symbol) =>
  symbol.declarations?.some((node) => node.getSourceFile().fileName.includes("/dist/declarations/"));

/** A quantity or a unit. Their members stand once, under `Quantity` and `Unit`. */
const isMeasure = (type: ts.Type) => ["~nature", "~quantity"].some((name) => type.getProperty(name));

const spell = (type: ts.Type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);

function membersOf(type: ts.Type): ts.Symbol[] {
  const parts = type.isUnion() ? type.types : [type];
  const all = parts.flatMap((part) => checker.getPropertiesOfType(checker.getApparentType(part)));
  const listed = all.filter((member) => isOurs(member) && !/^(~|__@|#)/.test(member.name));
  return [...new Map(listed.map((member) => [member.name, member])).values()].sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
}

const nameOf = (symbol: ts.Symbol) => symbol.name + (symbol.flags & ts.SymbolFlags.Optional ? "?" : "");

function parameter(symbol: ts.Symbol): string {
  const node = symbol.valueDeclaration as ts.ParameterDeclaration;
  const name = `${node.dotDotDotToken ? "..." : ""}${symbol.name}${node.questionToken ? "?" : ""}`;
  const options = /options|bounds|limits/.test(name) ? membersOf(checker.getTypeOfSymbol(symbol)) : [];
  return options.length ? `${name} { ${options.map(nameOf).join(", ")} }` : name;
}

function callsOf(type: ts.Type): string {
  return type
    .getCallSignatures()
    .map(({ parameters }) => `(${parameters.map(parameter).join(", ")})`)
    .join(" & ");
}

function memberLines(type: ts.Type): string[] {
  return membersOf(type).map((member) => `  .${nameOf(member)}${callsOf(checker.getTypeOfSymbol(member))}`);
}

function valueLines(name: string, symbol: ts.Symbol): string[] {
  const type = checker.getTypeOfSymbol(symbol);
  const [call] = type.getCallSignatures();
  if (isMeasure(type) || type.symbol?.name === "Dimension" || !(call || membersOf(type).length)) {
    return [`const ${name}: ${spell(type)}`];
  }
  const result = call && checker.getReturnTypeOfSignature(call);
  const isBuilder = result && result.flags & ts.TypeFlags.Object && !isMeasure(result);
  return [`const ${name}${callsOf(type)}`, ...memberLines(isBuilder ? result : type)];
}

function typeLines(name: string, symbol: ts.Symbol): string[] {
  const node = symbol.declarations?.find((each) => !ts.isVariableDeclaration(each)) as ts.InterfaceDeclaration;
  const parameters = node.typeParameters?.map((each) => each.name.text + (each.default ? "?" : ""));
  const bases = node.heritageClauses?.map((clause) => ` ${clause.getText().replace(/\s+/g, " ")}`) ?? [];
  const head = `${ts.isClassDeclaration(node) ? "class" : "type"} ${name}${parameters ? `<${parameters.join(", ")}>` : ""}`;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const nature = name === "Quantity" ? undefined : type.getProperty("~nature");
  if (nature) return [`${head}: ${spell(checker.getTypeOfSymbol(nature))}`];
  return [head + bases.join(""), ...(type.flags & ts.TypeFlags.Object ? memberLines(type) : [])];
}

export function listing(entry: string): string {
  const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)) as ts.SourceFile) as ts.Symbol;
  const exported = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
  const lines = exported.flatMap((each) => {
    const symbol = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    return [
      ...(symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function) ? valueLines(each.name, symbol) : []),
      ...(symbol.flags & ts.SymbolFlags.Type ? typeLines(each.name, symbol) : []),
    ];
  });
  return `${lines.join("\n")}\n`;
}
