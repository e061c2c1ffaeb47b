import { Decimal } from "decimal.js";
import {
  DecibelWatt,
  Foot,
  InvalidArgumentError,
  Kilogram,
  Length,
  LimitError,
  Meter,
  One,
  OperatorError,
  Percent,
  Second,
  Watt,
} from "measurand";
import { expect, test } from "vitest";

test.each([
  ["undefined", undefined, /undefined/],
  ["null", null, /null/],
  ["an empty string", "", /""/],
  ["a word", "abc", /abc/],
  ["a quantity", Kilogram(1), /1 kg/],
  ["a quantity in the same unit", Meter(1), /1 m/],
  ["a unit", Foot, /ft/],
  ["a boolean", true, /true/],
  ["an object", {}, /object/i],
  ["an object with no prototype", Object.create(null), /object/i],
  ["a symbol", Symbol("length"), /symbol/i],
])("a unit refuses %s, and names it", (_, input, cause) => {
  expect(() => Meter(input)).toThrow(InvalidArgumentError);
  expect(() => Meter(input)).toThrow(cause);
});

test.each([" ", "1,5", "1 000", "5 m", "0x10", "0b1", "1_000", "1e", ".", "-", "1.2.3", "--1"])(
  "the text %j is no number",
  (text) => expect(() => Meter(text)).toThrow(InvalidArgumentError),
);

test.each(["add", "sub", "mul", "div", "mod", "eq", "lt", "compare", "closeTo"])(
  "%s refuses what is no quantity",
  (method) => {
    for (const input of [undefined, null, "abc", {}, { mag: 1, unit: Meter }, Meter]) {
      expect(() => Meter(1)[method](input)).toThrow(InvalidArgumentError);
    }
  },
);

test("`to` and `in` take a unit, and `is` and `as` a dimension", () => {
  for (const method of ["to", "in", "is", "as"]) {
    for (const input of [undefined, "m", 5, Meter(1)])
      expect(() => Meter(1)[method](input)).toThrow(InvalidArgumentError);
  }
  expect(() => Meter(1).to(Length)).toThrow(InvalidArgumentError);
  expect(() => Meter(1).is(Meter)).toThrow(InvalidArgumentError);
});

test.each([
  ["a + b", (a, b) => a + b],
  ["a - b", (a, b) => a - b],
  ["a * 2", (a) => a * 2],
  ["a / b", (a, b) => a / b],
  ["a < b", (a, b) => a < b],
  ["a >= 0", (a) => a >= 0],
  ["-a", (a) => -a],
  ["Number(a)", (a) => Number(a)],
  ["Math.sqrt(a)", (a) => Math.sqrt(a)],
])("%s throws for quantities and for units", (_, operate) => {
  expect(() => operate(Meter(1), Meter(2))).toThrow(OperatorError);
  expect(() => operate(Meter, Second)).toThrow(OperatorError);
});

test("an operator's error names the method to use", () => expect(() => Meter(1) + Meter(2)).toThrow(/\.add\(/));

test("NaN and infinities are magnitudes", () => {
  for (const special of [Number.NaN, Infinity, -Infinity]) expect(Meter(special).mul(Second(2)).mag).toBe(special);
});

test("a number past the limits is refused, not taken for zero or infinity", () => {
  for (const input of [
    "1e999999999",
    "1e-999999999",
    `1e${"9".repeat(30)}`,
    "1".repeat(1e6),
    10n ** 20000n,
    new Decimal("1e999999999"),
  ]) {
    expect(() => Meter(input)).toThrow(LimitError);
  }
  expect(Meter("0e999999999").mag).toBe(0);
});

test("a message does not repeat a long input", () => expect(() => Meter("x".repeat(900))).toThrow(/^.{1,300}$/));

test("a vast power of a unit is refused", () => {
  for (const base of [Meter(2), Foot("2"), Foot, Percent]) expect(() => base.pow(1e9)).toThrow(LimitError);
});

test("a vast power of a pure number overflows or underflows", () => {
  expect([One(2), One("2"), Percent("50"), One("1")].map((base) => base.pow(1e9).mag)).toEqual([
    Infinity,
    Infinity,
    0,
    1,
  ]);
  expect(One("1.000000001").pow(1e9).mag).toBeCloseTo(Math.E, 8);
  expect(One("1.5").pow(1e300).mag).toBe(Infinity);
});

test("exact numbers at the limits still calculate", () => {
  expect(Meter("1e9999").add(Foot("1e-9999")).exact.toString()).toBe("1e+9999");
  expect(Meter("1e9999").mod(Meter("3")).mag).toBe(1);
  expect(Meter("1e9999").mul(Meter("1e9999")).mag).toBe(Infinity);
  expect(Watt("1e9999").in(DecibelWatt)).toBe(99990);
  expect(DecibelWatt("1e9999").in(Watt)).toBe(Infinity);
  expect(DecibelWatt("-1e9999").in(Watt)).toBe(0);
  expect(DecibelWatt("1e-9999").in(Watt)).toBe(1);
});
