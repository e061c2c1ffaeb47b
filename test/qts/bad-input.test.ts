import { Buffer } from "node:buffer";
import { Readable } from "node:stream";
import { beforeAll, describe, expect, test } from "vitest";
import { toTypeScript } from "../../src/qts/index.js";
import { frame, reply, unframe } from "../../src/qts/json-rpc.js";
import { answer } from "../../src/qts/mapper.js";
import { temporaryFolder } from "../package/consumer.js";
import { check, execute, linkPackage, readProgram, write } from "./project.js";

const folder = temporaryFolder();
const sum = (terms: number) =>
  `import { Meter } from "measurand";\nconst x = Meter(1);\nconsole.log((${Array(terms).fill("x").join(" + ")}).mag);`;

beforeAll(() => linkPackage(folder));

describe("a syntax error", () => {
  test.each([
    ["let a = 1;\r\na + ;", 2, 4, "Unexpected token"],
    ["-a ** 2", 1, 1, "Illegal expression"],
    ["a + b c", 1, 5, "Missing semicolon"],
    ["a * `b", 1, 5, "Unterminated template"],
  ])("in %j is at %i:%i", (source, line, column, message) => {
    expect(toTypeScript(source, "a.qts")).toMatchObject({ line, column, message: expect.stringContaining(message) });
  });

  test("has its position from tsc", () => {
    const errors = check(folder, { "broken.qts": 'export {};\n"é😀" + ;' });
    expect(errors).toContainEqual({ file: "broken.qts", line: 2, column: 9, message: "measurand1: Unexpected token" });
  });

  test("has its position from esbuild, which counts bytes", async () => {
    write(folder, { "broken.qts": '\n"é" + ;' });
    const errors = [{ text: "Unexpected token", location: { line: 2, column: 7, lineText: '"é" + ;' } }];
    await expect(execute(folder, "broken.qts")).rejects.toMatchObject({ errors });
  });

  test("never stops the mapper, wherever a file is cut short", () => {
    const source = readProgram("ordinary.qts");
    for (let end = 0; end < source.length; end += 53) {
      expect(answer("transform", { content: source.slice(0, end) })).toMatchObject({ extension: ".ts" });
    }
  });
});

describe("limits", () => {
  test("a sum of 501 terms is checked and runs", async () => {
    expect(check(folder, { "long.qts": sum(501) })).toEqual([]);
    expect(await execute(folder, "long.qts")).toBe("501\n");
  });

  test("one of 502 is refused", () => {
    expect(toTypeScript(sum(502), "a.qts")).toMatchObject({ line: 3, message: expect.stringContaining("500") });
  });

  test.each([sum(30_000), `${"(".repeat(30_000)}x`])("text that overflows the parser is refused (%#)", (source) => {
    expect(toTypeScript(source, "a.qts")).toMatchObject({ message: expect.stringContaining("split") });
  });

  test("assignments nested in their targets do not double the text at each level", () => {
    const content = `${"a[".repeat(30)}i${"] += n".repeat(30)}`;
    expect(answer("transform", { content })).toMatchObject({ text: expect.stringMatching(/^.{0,20000}$/s) });
  });
});

test("a run-time error is traced to its operator", async () => {
  write(folder, {
    "throws.qts": 'import { Meter } from "measurand";\r\nconst m = Meter(1);\r\n"é😀"; m * m + m;',
  });
  await expect(execute(folder, "throws.qts")).rejects.toThrow(/throws\.qts:3:14/);
});

describe("the protocol", () => {
  test("messages are read whole, however the bytes arrive", async () => {
    const bytes = Buffer.from(frame({ id: "é😀" }) + frame({ id: 2 }));
    for (const chunks of [[bytes], Array.from(bytes, (byte) => Buffer.of(byte))]) {
      const ids = [];
      for await (const text of unframe(Readable.from(chunks))) ids.push(JSON.parse(text).id);
      expect(ids).toEqual(["é😀", 2]);
    }
  });

  test.each([
    ["{", -32700],
    ['{"id":1,"method":"other"}', -32601],
    ['{"id":1,"method":"transform"}', -32603],
  ])("%s gets the error %i", (text, code) => expect(reply(text, answer)).toMatchObject({ error: { code } }));
});
