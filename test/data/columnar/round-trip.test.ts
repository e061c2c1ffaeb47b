import { readFileSync } from "node:fs";
import { createRegistry, Inch, Meter } from "measurand";
import { axiom } from "measurand/axioms";
import { describe, expect, test } from "vitest";
import { contents, formats, sample } from "./sample.js";

describe.each(formats)("$format", ({ format, write, read }) => {
  const expectBack = async (table: Parameters<typeof write>[0]) =>
    expect(contents(await read(await write(table)))).toStrictEqual(contents(table));

  test("every type of column comes back, with its unit and kind", () => expectBack(sample));

  test("a file of version 1 opens whole", async () => {
    const table = await read(readFileSync(new URL(`version-1.${format}`, import.meta.url)));
    expect(contents(table)).toStrictEqual(contents(sample));
  });

  test("a table may have no rows, or no columns", async () => {
    await expectBack({ depth: Meter([]), single: new Float32Array(), site: [] });
    await expectBack({});
  });

  test("a column may be all missing", () => expectBack({ depth: Meter([Number.NaN]), site: [null] }));

  test("any name is just a name", () =>
    expectBack(
      Object.fromEntries(["__proto__", "constructor", "", "a.b", " x ", "µ\n"].map((name) => [name, Meter([1])])),
    ));

  test("text keeps a leading byte-order mark", () => expectBack({ site: ["\ufeffa", "\0"] }));

  test("zero keeps its sign among many repeats", () =>
    expectBack({ x: Float64Array.from({ length: 100 }, (_, row) => (row % 2 ? -0 : 0)) }));

  test("a view of an array gives only its own values", () => expectBack({ x: Float64Array.of(1, 2, 3).subarray(1) }));

  test("a list of numbers is a column of floats", async () => {
    expect(await read(await write({ x: [1, null] }))).toStrictEqual({ x: Float64Array.of(1, Number.NaN) });
  });

  test("an axiom's quantity is stored in the underlying unit", async () => {
    const Floor = axiom("fl", Meter).scale(() => 3);
    expect(String((await read(await write({ height: Floor([1, 2]) }))).height)).toBe("[3, 6] m");
  });

  test("a unit of your own needs its registry", async () => {
    const registry = createRegistry();
    const bytes = await write({ span: registry.defineUnit("plank", Inch(67))([2]) });
    expect(String((await read(bytes, { registry })).span)).toBe("[2] plank");
    await expect(read(bytes)).rejects.toThrow(/^Cannot read column "span": its stored unit cannot be read: .*plank/);
  });

  test("bytes may be an ArrayBuffer, or lie anywhere in a buffer", async () => {
    const bytes = await write(sample);
    const shifted = Buffer.concat([Buffer.of(0), bytes]).subarray(1);
    expect(contents(await read(shifted))).toStrictEqual(contents(sample));
    expect(contents(await read(bytes.slice().buffer))).toStrictEqual(contents(sample));
  });
});
