/** A declared result type makes tsc explore the calculus with generic operands, which can cost it seconds. */
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const SOURCE = `
import type { Energy, Mass, Mul, Quantity, Velocity } from "measurand";
export const energy = (m: Mass, v: Velocity): Energy => m.mul(v).mul(v);
export const product = <A extends Quantity, B extends Quantity>(a: A, b: B): Mul<A, B> => a.mul(b);`;

test("functions with declared result types take under 100,000 instantiations", () => {
  const path = fileURLToPath(new URL("declared-results.ts", import.meta.url)).replaceAll("\\", "/");
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === path ? SOURCE : ts.sys.readFile(file));
  const program = ts.createProgram([path], options, host);

  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
  expect(program.getInstantiationCount()).toBeLessThan(100_000);
});
