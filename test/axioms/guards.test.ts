import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import {
  Celsius,
  Energy,
  Hour,
  Joule,
  Kelvin,
  Kilometer,
  Length,
  Meter,
  Newton,
  Power,
  Second,
  Temperature,
  Time,
  Torque,
  Watt,
} from "measurand";
import { dispatch, guard, prepare, validator, withConfig } from "measurand/axioms";
import { expect, test } from "vitest";
import { z } from "zod";

const depth = validator(Meter)
  .finite()
  .range({ min: Meter(0) });

test("a guard passes arrays, and names what is swapped", async () => {
  const energyOf = guard([Time, Power], function energyOf(duration, power) {
    return duration.mul(power);
  });
  expect([...energyOf(Second([1, 2]), Watt(3)).in(Joule)]).toEqual([3, 6]);
  expect([energyOf.name, energyOf.length]).toEqual(["energyOf", 2]);
  expect(() => energyOf(Watt(3), Second(1))).toThrow(
    "argument 1 (duration) to energyOf: expected time (s), got power (W)",
  );
  expect(() => guard([Temperature], (t) => t)(Celsius(1))).toThrow("got a point");
  expect(() => guard([Meter], (x) => x)(Kilometer(1))).toThrow("expected length in m, got km");
  const later = guard([Time], async (t) => t, { returns: Length });
  await expect(later(Meter(1))).rejects.toThrow("argument 1");
  await expect(later(Second(1))).rejects.toThrow("return the result");
});

test("prepare converts, even with guards off", () => {
  const per = prepare([Meter, Kelvin], (m, k) => m + k, { returns: Joule });
  withConfig({ guards: "off" }, () => {
    expect(`${per(Kilometer(1), Celsius(0))}`).toBe("1273.15 J");
    expect(() => per(Hour(1), Kelvin(1))).toThrow("argument 1 (m)");
  });
});

test("a validator names the clause and the first value that fails", () => {
  expect(() =>
    guard(
      [depth],
      (x) => x,
    )(
      Meter([
        [1, 2],
        [-3, -4],
      ]),
    ),
  ).toThrow("at least 0 m, got -3 m at index [1, 0]");
  const outside = validator(Length)
    .not(validator(Length).range({ max: Meter(1) }))
    .or(Time)["~standard"];
  expect(["2 m", "1 s", "1 m", "1 kg", null].map((input) => !outside.validate(input).issues)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("a validator serves zod and Hono", async () => {
  const flow = z
    .string()
    .transform((text) => depth["~standard"].validate(text).value?.mag)
    .pipe(z.number());
  expect([flow.parse("5 km"), flow.safeParse("5 kg").success]).toEqual([5000, false]);
  const app = new Hono().post("/", sValidator("json", depth), (c) => c.text(`${c.req.valid("json")}`));
  const post = (body) =>
    app.request("/", { method: "POST", body: JSON.stringify(body), headers: { "content-type": "application/json" } });
  expect(await (await post(Kilometer(5))).text()).toBe("5000 m");
  expect((await post("-5 km")).status).toBe(400);
});

test("dispatch takes the most specific case, value by value", () => {
  const f = dispatch("f")
    .on([Length], () => "length")
    .on([depth], () => "depth")
    .on({ t: Time }, () => "named")
    .on([Energy], () => "energy")
    .on([Torque], () => "torque");
  expect([Meter(-1), Meter(1), Meter(-1), Kilometer(1), { t: Hour(1) }, Joule(1)].map((x) => f(x))).toEqual([
    "length",
    "depth",
    "length",
    "length",
    "named",
    "energy",
  ]);
  expect(() => f(Newton(1).mul(Meter(1)))).toThrow("ambiguous");
  expect(() => f(Watt(1))).toThrow("candidates are: (length);");
  expect(() => f.on([Length], () => 0)).toThrow("already has");
});
