/** The expected values are NumPy's, as fixtures/reductions.py wrote them down. */
import { readFileSync } from "node:fs";
import { MeasurandError, Meter, Second } from "measurand";
import * as math from "measurand/math";
import { describe, expect, test } from "vitest";

const cases = readFileSync(new URL("../fixtures/reductions.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

function read(stored: string) {
  const [shape, values] = stored.split(":").map((part) => (part ? part.split(" ").map(Number) : []));
  return { shape, values };
}

const work = {
  variance: (a, options) => math.variance(a, { ...options, ddof: 1 }),
  quantile: (a, options) => math.quantile(a, 0.3, options),
  "gradient even": (a, options) => math.gradient(a, Second(0.5), options),
  "gradient uneven": (a, options, x) => math.gradient(a, x, options),
  "trapezoid even": (a, options) => math.trapezoid(a, Second(0.5), options),
  "trapezoid uneven": (a, options, x) => math.trapezoid(a, x, options),
};

describe.each([
  [Float64Array, 1e-12],
  [Float32Array, 1e-7],
])("%o", (Type, tolerance) => {
  const make = (unit, stored: string) => math.reshape(unit(Type.from(read(stored).values)), read(stored).shape);

  function expectAgreement(result, stored: string, label: string) {
    const expected = read(stored);
    const mag = result.mag ?? result;
    const values = (typeof mag === "number" ? [mag] : [...mag]).map((x, i) => {
      const wanted = expected.values[i];
      return Math.abs(x - wanted) / (1 + Math.abs(wanted)) <= tolerance ? wanted : x;
    });
    expect({ shape: result.shape ?? [], values }, label).toEqual(expected);
  }

  test.each(cases.filter((each) => each.results))("$values, axis $axis", ({ values, axis, x, results }) => {
    const a = make(Meter, values);
    for (const [label, expected] of Object.entries<string>(results)) {
      const [name, skip] = label.split(/ (?=skipNaN)/);
      const options = { axis: axis ?? undefined, ...(skip && { skipNaN: true }) };
      const run = () => ({ ...math, ...work })[name](a, options, ...(name in work ? [make(Second, x)] : []));
      if (expected === "error") {
        expect(run, label).toThrow(MeasurandError);
        continue;
      }
      const result = run();
      expectAgreement(result, expected, label);
      const isScalar = axis === null && name !== "cumsum";
      const Holder = isScalar ? Number : name.startsWith("arg") ? Float64Array : Type;
      expect((result.mag ?? result).constructor, label).toBe(Holder);
    }
    expect([...a.mag]).toEqual(read(values).values);
  });

  test.each(cases.filter((each) => each.fp))("interp in $fp", ({ x, xp, fp, result }) => {
    const found = math.interp(make(Second, x), make(Second, xp), make(Meter, fp));
    expectAgreement(found, result, "interp");
    expect(found.mag).toBeInstanceOf(Type);
  });
});
