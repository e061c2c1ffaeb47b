/** Checks and runs `.qts` programs whose comments make claims, in the notation of test/docs/examples.test.ts. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { temporaryFolder } from "../package/consumer.js";
import { root } from "../package/manifest.js";
import { check, type Diagnostic, execute, linkPackage, readProgram, write } from "./project.js";

const folder = temporaryFolder();
const page = readFileSync(join(root, "docs/operators.md"), "utf8");
const examples = Array.from(page.matchAll(/^```qts\n(.*?)^```/gms), ([, code = ""], i) => [`docs${i}.qts`, code]);
const programs: Record<string, string> = {
  "quantities.qts": readProgram("quantities.qts"),
  ...Object.fromEntries(examples),
};

const CLAIM = /^(.*); \/\/ (=>|error:|throws) (.*)$/;

let diagnostics: Diagnostic[];

beforeAll(() => {
  linkPackage(folder);
  diagnostics = check(folder, programs, { noUnusedParameters: true, noUncheckedIndexedAccess: true });
});

test("the page has examples", () => expect(examples.length).toBeGreaterThan(1));

describe.each(Object.entries(programs))("%s", (name, source) => {
  const lines = source.split("\n").map((text, index) => {
    const [, code, sort, claim = ""] = CLAIM.exec(text) ?? [];
    return { text, line: index + 1, code, sort, claim };
  });

  test("tsc refuses the marked lines, once each, and no others", () => {
    const found = diagnostics.filter(({ file }) => file === name).map(({ line, message }) => [line, message]);
    const marked = lines.filter(({ sort }) => sort === "error:");
    expect(found).toEqual(marked.map(({ line, claim }) => [line, expect.stringContaining(claim)]));
    for (const [, message] of found) expect(message).not.toMatch(/overload|\$qts|^.{201}/);
  });

  test("the values are as stated", async () => {
    const instrumented = lines.map(({ text, code, sort }) => {
      if (sort === "=>") return `console.log(String(${code}));`;
      if (sort === "throws") return `try { ${code}; } catch (error) { console.log(error.name); }`;
      return sort ? "" : text;
    });
    write(folder, { [`run-${name}`]: instrumented.join("\n") });
    const stated = lines.filter(({ sort }) => sort === "=>" || sort === "throws").map(({ claim }) => claim);
    expect((await execute(folder, `run-${name}`)).split("\n")).toEqual([...stated, ""]);
  });
});
