import { transformSync } from "esbuild";
import * as m from "measurand";
import { guard, prepare, withConfig } from "measurand/axioms";
import { afterEach, describe, expect, test, vi } from "vitest";

const { Foot, Hour, Kilogram, Length, Mass, Meter, Second, Time, Watt } = m;

afterEach(() => vi.restoreAllMocks());

describe("guard", () => {
  test.each([1, 2, 3, 4])("checks each of %i arguments, also after units that passed", (count) => {
    const f = guard(Array(count).fill(Length), (...values) => values.length);
    const good = Array(count).fill(Meter(1));
    expect(f(...good)).toBe(count);
    for (let place = 0; place < count; place++) {
      expect(() => f(...good.with(place, Second(1)))).toThrow(`argument ${place + 1}`);
    }
    expect(() => f(...good.slice(1))).toThrow("got undefined");
  });

  test("leaves alone a null place and further arguments", () => {
    expect(guard([null, Mass], (...values) => values.join("|"))("a", Kilogram(2), "b")).toBe("a|2 kg|b");
  });

  test.each([[5], ["5 m"], [null], [{ mag: 5 }], [Meter]])("refuses %s for a length", (value) => {
    expect(() => guard([Length], (x) => x)(value)).toThrow(m.MeasurandError);
  });

  test("takes a plain number where it is dimensionless, and passes a quantity", () => {
    expect(guard([m.Dimensionless], (x) => `${x.mul(Meter(2))}`)(3)).toBe("6 m");
  });

  test("keeps kinds apart, and lets a computed result take either", () => {
    const f = guard([m.Torque], (x) => x);
    expect(() => f(m.Joule(1))).toThrow(m.KindMismatchError);
    expect(f(m.Newton(2).mul(Meter(3))).in(m.NewtonMeter)).toBe(6);
  });

  test("checks the result", () => {
    const f = guard([Length], (x) => x.mul(x), { returns: m.Volume, name: "cube" });
    expect(() => f(Meter(2))).toThrow("return the result of cube: expected volume");
  });

  test("reads none of an array's values", () => {
    const data = new Float64Array(2);
    structuredClone(data.buffer, { transfer: [data.buffer] });
    const lengths = Meter(data);
    expect(guard([Length], (x) => x)(lengths)).toBe(lengths);
  });

  test("warns and goes on, or does nothing, as configured; and checks again afterwards", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const f = guard([Length], (x) => `${x}`);
    expect(withConfig({ guards: "off" }, () => f(Second(1)))).toBe("1 s");
    expect(warn).not.toHaveBeenCalled();
    expect(withConfig({ guards: "warn" }, () => f(Second(1)))).toBe("1 s");
    expect(String(warn.mock.calls)).toContain("expected length");
    expect(() => f(Second(1))).toThrow(m.DimensionMismatchError);
  });

  test("is a standard method decorator", () => {
    const source = `class Heater { power = m.Watt(900); @guard([m.Time]) run(duration) { return duration.mul(this.power); } }`;
    const { code } = transformSync(source, { target: "es2022" });
    const heater = new Function("m", "guard", `${code}; return new Heater();`)(m, guard);
    expect([heater.run(Hour(2)).in(m.KilowattHour), heater.run.name]).toEqual([1.8, "run"]);
    expect(() => heater.run(Watt(2))).toThrow("argument 1 (duration) to run");
  });
});

describe("prepare", () => {
  test("passes an array's values in the stated unit, and leaves the input as it was", () => {
    const feet = Foot([1, 10]);
    expect(prepare([m.Inch], (inches) => [...inches])(feet)).toEqual([12, 120]);
    expect([...feet.mag]).toEqual([1, 10]);
  });

  test("gives a promised result its unit, and rejects where it would throw", async () => {
    const twice = prepare([Second], async (seconds) => 2 * seconds, { returns: Second });
    expect(`${await twice(Hour(1))}`).toBe("7200 s");
    await expect(twice(Meter(1))).rejects.toThrow(m.DimensionMismatchError);
  });

  test("refuses a result that is no number", () => {
    expect(() => prepare([Second], () => undefined, { returns: Second })(Hour(1))).toThrow("got undefined");
  });
});

test.each([
  ["guard", (method) => guard([Time], method)],
  ["prepare", (method) => prepare([Second], method)],
])("%s keeps this, the name and the length", (_, wrap) => {
  const owner = {
    run: wrap(function run(_duration) {
      return this;
    }),
  };
  expect(owner.run(Second(1))).toBe(owner);
  expect([owner.run.name, owner.run.length]).toEqual(["run", 1]);
});
