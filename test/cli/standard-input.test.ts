import { expect, test } from "vitest";
import { readLines } from "../../src/cli/lines.js";
import { run } from "../../src/cli/run.js";
import { invoke, prints } from "./invoke.js";

test.each([[["--to", "m"]], [["-", "m"]], [["-", "to", "m"]], [["-", "--to", "m"]]])(
  "%j converts each line",
  async (args) => expect(await invoke(args, "1 km\n \n2 ft\n1 h to s")).toEqual(prints("1000 m\n\n0.6096 m\n3600 s")),
);

test("no input gives no output", async () => {
  expect(await invoke([], "")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("a single byte is a line", async () => expect(await invoke([], "7")).toEqual(prints("7")));

test("a bad line keeps its row, and the rest go on", async () => {
  expect(await invoke(["--to", "m"], "1 km\n\n1 kg\n2 km\n")).toEqual({
    status: 1,
    stdout: "1000 m\n\n\n2000 m\n",
    stderr: expect.stringMatching(/^measurand: line 3: .*mass.*\n$/),
  });
});

test("an unknown target is one error, before any line", async () => {
  expect(await invoke(["--to", "gramm"], "1 kg\n2 kg\n")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^measurand: Unknown unit.*\n$/),
  });
});

const text = "\ufeff100 °C\r\n\r\n0 °C\r-40 °C\r\n";

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-16LE", Buffer.from(text, "utf16le")],
  ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
])("%s with a BOM and carriage returns is read, whole or a byte at a time", async (_, bytes) => {
  for (const chunks of [[bytes], [...bytes].map((byte) => Uint8Array.of(byte))]) {
    expect(await invoke(["-", "degF"], chunks)).toEqual(prints("212 °F\n\n32 °F\n-40 °F"));
  }
});

test("a line that is far too long is refused, and not read in part", async () => {
  const megabyte = Buffer.alloc(2 ** 20, " ");
  const chunks = [Buffer.from("1 m"), ...Array<Buffer>(8).fill(megabyte), Buffer.from("+ 1 m\n2 m\n")];
  expect(await invoke([], chunks)).toEqual({
    status: 1,
    stdout: "\n2 m\n",
    stderr: expect.stringMatching(/^measurand: line 1: .*limit of 2000.*\n$/),
  });
});

test("of such a line, no more is held than shows it to be too long", async () => {
  async function* chunks() {
    for (let count = 0; count < 100; count++) yield Buffer.alloc(1000, "1");
  }
  const lines: string[] = [];
  for await (const some of readLines(chunks(), 2000)) lines.push(...some);
  expect(lines).toEqual(["1".repeat(2001)]);
});

test("each result is written before more is read, and reading stops when the reader has gone", async () => {
  const events: string[] = [];
  const status = await run([], {
    isInteractive: () => false,
    async *input() {
      for (const line of ["1 m\n", "2 m\n", "3 m\n"]) {
        events.push("read");
        yield Buffer.from(line);
      }
    },
    print: async (result) => events.push(result) < 4,
    printError: async (message) => events.push(message),
  });
  expect({ status, events }).toEqual({ status: 0, events: ["read", "1 m\n", "read", "2 m\n"] });
});

test("text in a legacy code page is refused with its cause", async () => {
  const { status, stderr } = await invoke(["--to", "degF"], [Buffer.from("-6 °C\n", "latin1")]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("Save the text as UTF-8")]);
});
