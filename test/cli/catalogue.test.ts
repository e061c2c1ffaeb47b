import { expect, test } from "vitest";
import { invoke } from "./invoke.js";

async function json(...args: string[]) {
  const { stdout, stderr } = await invoke([...args, "--json"]);
  expect(stderr).toBe("");
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

test("list shows each dimension with its SI unit", async () => {
  expect((await invoke(["list"])).stdout).toMatch(/^velocity +m\/s$/m);
  expect(await json("list")).toContainEqual({ name: "velocity", unit: "m/s", exponents: { length: 1, time: -1 } });
});

test("list mass shows the pound, and not the meter", async () => {
  const { stdout } = await invoke(["list", "mass"]);
  expect(stdout).toMatch(/^lb +Pound +0\.45359237 kg$/m);
  expect(stdout).not.toMatch(/^m /m);
});

test("a point is listed by its zero", async () => {
  expect((await invoke(["list", "temperature"])).stdout).toMatch(/^°C +Celsius +0 is 273\.15 K$/m);
});

test("every dimension that is listed can be listed in turn, by the words of its name", async () => {
  for (const { name } of await json("list")) {
    expect(await invoke(["list", ...name.split(" ")]), name).toMatchObject({ status: 0, stderr: "" });
  }
});

test.each([
  ["feet", { export: "Foot", symbols: expect.arrayContaining(["ft", "′"]), dimension: "length", si: { mag: 0.3048 } }],
  ["km", { export: "Kilometer", names: expect.arrayContaining(["kilometre"]), si: { mag: 1000, unit: "m" } }],
  ["degC", { export: "Celsius", si: { mag: 274.15 }, zero: { mag: 273.15, unit: "K" } }],
  ["dBm", { export: "DecibelMilliwatt", zero: { mag: 0.001, unit: "W" } }],
  ["m/s", { export: "MeterPerSecond", dimension: "velocity" }],
  ["yd/ms", { export: null, symbols: ["yd/ms"], si: { mag: 914.4, unit: "m/s" } }],
])("describe %s", async (text, facts) => expect(await json("describe", text)).toMatchObject([facts]));

test("a spelling with no usual meaning is described in each", async () => {
  expect((await json("describe", "KB")).map(({ symbol }) => symbol)).toEqual(expect.arrayContaining(["kB", "KiB"]));
});
