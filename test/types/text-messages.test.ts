/** What a user sees of the type-level parser: its messages, and the editor's completions. */
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { compileEach, VERSIONS } from "../support/compilers.js";

const PRELUDE = `
import { convert, dimensionOf, type Length, quantity, unit, type Velocity } from "measurand";
declare module "measurand" {
  interface UserUnits {
    smoot: Length;
  }
}
export const stride: Velocity = quantity(2, "smoots/s");`;

const MISTAKES = [
  ['unit("kg*m/secnd^2");', "Unknown unit 'secnd'"],
  ['quantity(1, "km/hh");', "Unknown unit 'hh'"],
  ['dimensionOf("celcius");', "Unknown unit 'celcius'"],
  ['unit("m/");', "Expected a unit, found the end"],
  ['unit("cm+cm");', "Expected *, / or the end, found '+cm'"],
  ['unit("KB");', "Ambiguous unit 'KB'"],
  ['convert(1, "metr");', "Unknown unit 'metr'"],
  ['convert(1, "m").to("fet");', "Unknown unit 'fet'"],
  ['convert(1, "m").to("kg");', "Cannot convert: expected Length, got Mass"],
  ['convert(1, "oz").to("m");', "Cannot convert: expected Mass, got Length"],
  ['convert(1, "m/s^2").to("Hz");', "Cannot convert: expected Acceleration, got Frequency"],
  ['convert(1, "smoot").to("kg");', "Cannot convert: expected Length, got Mass"],
];

test.each(VERSIONS)("on TypeScript %s, each mistake has one reason", async (version) => {
  const errors = await compileEach(
    version,
    PRELUDE,
    MISTAKES.map(([code]) => code),
  );
  expect(
    errors.map((messages) => messages.map((message) => /'Refused<"(.*)">'\.$/.exec(message)?.[1] ?? message)),
  ).toEqual(MISTAKES.map(([, reason]) => [reason]));
});

test("the editor offers symbols between the quotes", () => {
  const path = fileURLToPath(new URL("editing.ts", import.meta.url)).replaceAll("\\", "/");
  const source = `${PRELUDE} unit(""); quantity(1, ""); convert(1, ""); convert(1, "m").to("");`;
  const readFile = (file: string) => (file === path ? source : ts.sys.readFile(file));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts"],
      types: [],
    }),
    getScriptFileNames: () => [path],
    getScriptVersion: () => "1",
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFile(file) ?? ""),
    getCurrentDirectory: ts.sys.getCurrentDirectory,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile,
  });
  const offers = [...source.matchAll(/""/g)].map(({ index }) =>
    service.getCompletionsAtPosition(path, index + 1, {})?.entries.map(({ name }) => name),
  );
  expect(offers).toHaveLength(4);
  for (const names of offers) expect(names).toEqual(expect.arrayContaining(["m", "km", "ft", "smoot"]));
});
