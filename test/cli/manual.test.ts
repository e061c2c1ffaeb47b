import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { invoke, prints } from "./invoke.js";

const manual = ["cli", "normalize"]
  .map((page) => readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), "utf8"))
  .join("\n");
const examples = [...manual.matchAll(/^\$ (.*)\n([^$`]*)\n(?=\$|```)/gm)].map(([, command = "", output = ""]) => ({
  command,
  output,
}));
const refusals = [...manual.matchAll(/^\| `(\d.*?)`.*? \| `(.*?)` \| `(.*?)` \|$/gm)].map((row) => row.slice(1));

test("every example in the manual is found", () => {
  expect(examples).toHaveLength(manual.split("\n$ ").length - 1);
  expect(refusals).toHaveLength(5);
});

test.each(examples)("$command", async ({ command, output }) => {
  const [, input, line = ""] = /^(?:printf '(.*)' \| )?measurand (.*)$/.exec(command) ?? [];
  const args = [...line.matchAll(/"(.*?)"|\S+/g)].map(([word, inQuotes]) => inQuotes ?? word);
  const stderr = args[0] === "normalize" ? expect.not.stringContaining("warning") : "";
  expect(await invoke(args, input?.replaceAll("\\n", "\n"))).toEqual({ ...prints(output), stderr });
});

test.each(refusals)("%s is refused, while %s and %s are read and differ", async (...texts) => {
  const [refused, first, second] = await Promise.all(texts.map((text) => invoke([text])));
  expect([refused?.status, first?.status, second?.status]).toEqual([1, 0, 0]);
  expect(first?.stdout).not.toBe(second?.stdout);
});

test("the manual and the help name the same options", async () => {
  const options = (text: string) => new Set(text.match(/--[a-z]+/g));
  expect(options((await invoke(["--help"])).stdout)).toEqual(options(manual));
});
