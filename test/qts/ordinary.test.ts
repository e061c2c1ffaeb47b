import { beforeAll, expect, test } from "vitest";
import { temporaryFolder } from "../package/consumer.js";
import { check, type Diagnostic, execute, linkPackage, readProgram } from "./project.js";

const folder = temporaryFolder();
const [ordinary, refused] = [readProgram("ordinary.qts"), readProgram("refused.qts")];

let diagnostics: Diagnostic[];
const errorsIn = (name: string) =>
  diagnostics.filter(({ file }) => file === name).map(({ line, column, message }) => `${line}:${column} ${message}`);

beforeAll(() => {
  linkPackage(folder);
  const files = { "a.ts": ordinary, "b.qts": ordinary, "c.ts": refused, "d.qts": refused };
  diagnostics = check(folder, files, { noUnusedLocals: true, noUnusedParameters: true });
});

test("what compiles as .ts compiles as .qts, with the same types", () => {
  expect([...errorsIn("a.ts"), ...errorsIn("b.qts")]).toEqual([]);
});

test("what tsc refuses in .ts it refuses in .qts, in the same words and at the same place", () => {
  expect(errorsIn("c.ts").length).toBeGreaterThan(30);
  expect(errorsIn("d.qts")).toEqual(errorsIn("c.ts"));
});

test("it gives the same values, in the same order of evaluation", async () => {
  const expected = JSON.parse(await execute(folder, "a.ts"));
  expect(expected.length).toBeGreaterThan(30);
  expect(JSON.parse(await execute(folder, "b.qts"))).toEqual(expected);
});
