/**
 * Every `ts` block in README.md and docs/ is compiled and run as a module of its own. A comment at the end of a line
 * makes a claim about it:
 *
 *     v.add(Kilogram(1)); // error: text in the first line of the compile error (the line is not run)
 *     Meter(1).in(Foot);  // => 3.2808… (the value as a string; a final … stands for the rest)
 *     Meter("abc");       // throws InvalidArgumentError: the start of the message, if wanted
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../package/manifest.js";
import { check } from "./check.js";
import { type Example, examplesIn } from "./markdown.js";

const docs = existsSync(join(root, "docs")) ? readdirSync(join(root, "docs")).map((name) => `docs/${name}`) : [];
const examples = ["README.md", ...docs]
  .filter((page) => page.endsWith(".md") && existsSync(join(root, page)))
  .flatMap((page) => examplesIn(page, readFileSync(join(root, page), "utf8")));

function sample(code: string, fence = "ts"): Example {
  const markdown = ["```".concat(fence), 'import { Foot, Kilogram, Meter } from "measurand";', code, "```"].join("\n");
  return examplesIn("sample", markdown)[0] as Example;
}

const sound = sample(`
  const m = Meter(1);
  console.log(m);
  m.add(Kilogram(1)); // error: Mass
  m.mul(2); // => 2 m
  await Promise.resolve(m.in(Foot)); // => 3.2808…
  Meter("abc"); // throws InvalidArgumentError
  m.add(Kilogram(1) as never); // throws DimensionMismatchError: Cannot add`);

const unsound = (
  [
    ["an unmarked compile error", sample("Meter(1).add(Kilogram(1));"), "line 3: does not compile"],
    ["an error that only strict mode finds", sample("const id = (x) => x;"), "implicitly has an 'any' type"],
    ["a name from another example", sample("m.mul(2);"), "Cannot find name 'm'"],
    ["a compile error that does not occur", sample("Meter(1).add(Foot(1)); // error: Length"), "got none"],
    ["a compile error in other words", sample("Meter(1).add(Kilogram(1)); // error: Time"), 'compile error "Time"'],
    ["a wrong value", sample("Meter(2); // => 3 m"), "line 3: expected 3 m, got 2 m"],
    ["a value cut short without …", sample("Meter(1).in(Foot); // => 3.28"), "expected 3.28, got 3.2808"],
    ["a wrong prefix", sample("Meter(1).in(Foot); // => 3.29…"), "expected 3.29…, got 3.2808"],
    ["a value that throws", sample('Meter("abc"); // => 1 m'), "expected 1 m, threw InvalidArgumentError"],
    ["a throw that does not occur", sample("Meter(1); // throws LimitError"), "expected LimitError, got 1 m"],
    ["the wrong error", sample('Meter("abc"); // throws LimitError'), "threw InvalidArgumentError"],
    ["the wrong message", sample('Meter("abc"); // throws InvalidArgumentError: Oops'), "Oops, threw"],
    ["an unmarked throw", sample('Meter("abc");'), "does not run"],
    ["a claim that is never reached", sample("function f() {\nMeter(1); // => 1 m\n}"), "line 4: never runs"],
    ["a claim on a declaration", sample("const d = Meter(1); // => 1 m"), "one-line expression"],
    ["a claim on the end of a chain", sample("Meter(1)\n.mul(2); // => 2 m"), "one-line expression"],
    ["a block marked nocheck", sample("", "ts nocheck"), '"nocheck" is not allowed'],
  ] as const
).map(([mistake, example, fault]) => ({ mistake, example, fault }));

let faults: Map<Example, string[]>;

beforeAll(() => {
  faults = check([...examples, sound, ...unsound.map(({ example }) => example)]);
}, 600_000);

for (const example of examples) {
  test(`the example at ${example.page}:${example.line} does what it says`, () => {
    expect(faults.get(example)).toEqual([]);
  });
}

describe("the checker", () => {
  test("passes an example whose claims are true", () => expect(faults.get(sound)).toEqual([]));

  test.each(unsound)("catches $mistake", ({ example, fault }) => {
    expect(faults.get(example)).toEqual([expect.stringContaining(fault)]);
  });

  test("finds TypeScript blocks, indented or not, and no others", () => {
    const page = "```sh\nls\n```\n```ts\n1;\n```\n- item\n  ```typescript\n  2;\n  ```\n````md\n```ts\n3;\n```\n````";
    expect(examplesIn("page", page)).toMatchObject([
      { line: 4, lines: ["1;"] },
      { line: 8, lines: ["  2;"] },
    ]);
  });
});
