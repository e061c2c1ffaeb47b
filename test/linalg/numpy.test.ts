import { readFileSync } from "node:fs";
import { One } from "measurand";
import * as linalg from "measurand/linalg";
import { expect, test } from "vitest";
import { expectClose, shaped } from "./arrays.js";

const functions = {
  ...linalg,
  norm0: (a) => linalg.norm(a, { axis: 0 }),
  norm1: (a) => linalg.norm(a, { axis: 1 }),
  normLast: (a) => linalg.norm(a, { axis: -1 }),
  eig(a) {
    const { real, imaginary } = linalg.eig(a).values;
    return One([real.mag, imaginary.mag]);
  },
};

test.each(JSON.parse(readFileSync(new URL("fixture.json", import.meta.url), "utf8")))(
  "%s agrees with NumPy, and leaves its operands alone (%#)",
  (name, operands, [shape, values]) => {
    const arrays = operands.map(([shape, values]) => shaped(One, shape, values));
    const result = functions[name](...arrays);
    expect(result.shape).toEqual(shape);
    expectClose(result.mag, values, 1e-11, 1);
    expect(arrays.map(({ mag }) => [...mag])).toEqual(operands.map(([, values]) => values));
  },
);
