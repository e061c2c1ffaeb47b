import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { frame, unframe } from "../../src/qts/json-rpc.js";
import { temporaryFolder } from "../package/consumer.js";
import { linkPackage, TSC, write } from "./project.js";

const folder = temporaryFolder();
const textDocument = { uri: pathToFileURL(join(folder, "main.qts")).href };
const lines = [
  'import { Meter, Second } from "measurand";',
  "const distance = Meter(100), time = Second(9.58);",
  "/* é😀 */ export const speed = distance / time, wrong = distance + time;",
  "let total = distance; total += distance;",
];

const server = spawn(process.execPath, [TSC, "--lsp", "--stdio"], { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
const messages = unframe(server.stdout);
const send = (message: object) => server.stdin.write(frame(message));
let lastId = 0;

async function request(method: string, params?: object) {
  const id = ++lastId;
  send({ id, method, params });
  for (;;) {
    const message = JSON.parse((await messages.next()).value);
    if (!message.method && message.id === id) return message.result;
    if (message.method && message.id !== undefined) send({ id: message.id, result: null });
  }
}

/** The range of the last `text` on a line. */
function rangeOf(line: number, text: string) {
  const character = lines[line]?.lastIndexOf(text) ?? 0;
  return { start: { line, character }, end: { line, character: character + text.length } };
}

beforeAll(async () => {
  linkPackage(folder);
  const compilerOptions = { strict: true, module: "nodenext", types: [] };
  const text = lines.join("\n");
  write(folder, {
    "tsconfig.json": JSON.stringify({ compilerOptions, contentMappers: [{ package: "measurand" }] }),
    "main.qts": text,
  });
  const rootUri = pathToFileURL(folder).href;
  await request("initialize", {
    processId: null,
    rootUri,
    capabilities: {},
    initializationOptions: { runExternalCode: true },
  });
  send({ method: "initialized", params: {} });
  send({
    method: "textDocument/didOpen",
    params: { textDocument: { ...textDocument, languageId: "typescript", version: 1, text } },
  });
});

afterAll(async () => {
  await request("shutdown");
  server.stdin.end(frame({ method: "exit" }));
});

test.each([
  [2, "speed", "const speed: MeterPerSecond<number>"],
  [2, "time", "const time: Second<number>"],
  [3, "total", "let total: Meter<number>"],
])("on line %i, the hover of %s is %s", async (line, name, value) => {
  const range = rangeOf(line, name);
  const hover = await request("textDocument/hover", { textDocument, position: range.start });
  expect(hover).toMatchObject({ contents: { value }, range });
});

test("a mismatch is underlined at its right operand", async () => {
  const { items } = await request("textDocument/diagnostic", { textDocument });
  expect(items).toMatchObject([{ range: rangeOf(2, "time"), message: expect.stringContaining("Length, got Time") }]);
});

test("a half-typed file has completions", async () => {
  const contentChanges = [{ text: [...lines, "const half = (distance."].join("\n") }];
  send({ method: "textDocument/didChange", params: { textDocument: { ...textDocument, version: 2 }, contentChanges } });
  const { items } = await request("textDocument/completion", { textDocument, position: { line: 4, character: 23 } });
  expect(items).toContainEqual(expect.objectContaining({ label: "mag" }));
});
