/** The property that an operation on arrays gives, for each element, what it gives on that scalar. */
import fc from "fast-check";
import { expect } from "vitest";

const LENGTH = 40;

const value = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 100) },
  { weight: 4, arbitrary: fc.integer().map((n) => Math.sin(n) * 10 ** (n % 4)) },
  { weight: 2, arbitrary: fc.integer({ min: -24, max: 24 }).map((n) => n * 15) },
  { weight: 1, arbitrary: fc.constantFrom(0, -0, 1, 12, 100, -273.15, Number.NaN, Infinity, -Infinity) },
);

const samples = fc.sample(fc.noBias(fc.array(value, { minLength: LENGTH, maxLength: LENGTH })), {
  seed: 1,
  numRuns: 64,
});
let drawn = 0;

function ulp(size: number, Type): number {
  const [bits, least] = Type === Float32Array ? [23, -149] : [52, -1074];
  return 2 ** Math.max(Math.floor(Math.log2(size)) - bits, least);
}

/**
 * Tries Float64 and Float32 operands in `units`, and a scalar on either side. `size` gives the magnitude whose last
 * place counts, if that is not the result's.
 */
export function expectElementwise(operation, units, size = (..._scalars) => 0): void {
  const [F64, F32] = [Float64Array, Float32Array];
  const pairs = [
    [F64, F64],
    [F32, F32],
    [F32, F64],
    [F64, Number],
    [Number, F32],
  ];
  for (const types of units.length === 1 ? [[F64], [F32], [F64], [F32]] : pairs) {
    const values = types.map((Type) => {
      const sample = samples[drawn++ % samples.length];
      return Type === Number ? sample[0] : Type.from(sample);
    });
    const before = structuredClone(values);
    const result = operation(...units.map((unit, side) => unit(values[side])));
    const data = result.mag ?? result;
    const Type = types.includes(F64) ? F64 : F32;
    const faults = [];
    for (let place = 0; place < LENGTH; place++) {
      const scalars = units.map((unit, side) => unit(values[side][place] ?? values[side]));
      const scalar = operation(...scalars);
      const [expected] = Type.of(Number(scalar.mag ?? scalar));
      const allowed = 2 * ulp(Math.max(Math.abs(expected), size(...scalars)), Type);
      const isNear = Number.isFinite(expected) && Math.abs(data[place] - expected) <= allowed;
      if (!isNear && !Object.is(data[place], expected)) faults.push(`${scalars}: ${data[place]}, not ${expected}`);
      if (place) continue;
      expect(result.unit).toBe(scalar.unit);
      expect(data).toBeInstanceOf(typeof scalar === "boolean" ? Uint8Array : Type);
    }
    expect(faults, `${types.map(({ name }) => name)}`).toEqual([]);
    expect(values).toEqual(before);
  }
}
