import {
  Becquerel,
  Celsius,
  DimensionMismatchError,
  DuplicatePackageError,
  Gray,
  Hertz,
  InvalidArgumentError,
  Kilogram,
  KindMismatchError,
  Length,
  LimitError,
  Mass,
  MeasurandError,
  Meter,
  OperatorError,
  ScaleError,
  Sievert,
} from "measurand";
import { expect, test, vi } from "vitest";

function caught(attempt) {
  try {
    attempt();
  } catch (error) {
    return error;
  }
}

test.each([
  ["DimensionMismatchError", "DIMENSION_MISMATCH", DimensionMismatchError, () => Meter(1).add(Kilogram(1))],
  ["KindMismatchError", "KIND_MISMATCH", KindMismatchError, () => Hertz(1).to(Becquerel)],
  ["ScaleError", "SCALE", ScaleError, () => Celsius(1).mul(2)],
  ["InvalidArgumentError", "INVALID_ARGUMENT", InvalidArgumentError, () => Meter("abc")],
  ["LimitError", "LIMIT", LimitError, () => Meter(1).pow(1e9)],
  ["OperatorError", "OPERATOR", OperatorError, () => Meter(1) + Meter(1)],
])("%s has the code %s", (name, code, type, attempt) => {
  const error = caught(attempt);
  for (const ancestor of [type, MeasurandError, Error]) expect(error).toBeInstanceOf(ancestor);
  expect([error.name, error.code]).toEqual([name, code]);
});

test("a mismatch names and holds both dimensions", () => {
  const error = caught(() => Meter(1).add(Kilogram(1)));
  expect(error.message).toBe("Cannot add: expected length (m), got mass (kg)");
  expect([error.expected.equals(Length), error.actual.equals(Mass)]).toEqual([true, true]);
});

test("a mismatch of kinds is a mismatch of dimensions that points to `as`", () => {
  expect(() => Gray(1).to(Sievert)).toThrow(DimensionMismatchError);
  expect(() => Gray(1).to(Sievert)).toThrow(/\bas\(/);
});

test("a second copy of the package says that it is one", async () => {
  vi.resetModules();
  const copy = await import("measurand");
  for (const attempt of [
    () => Meter(1).add(copy.Meter(1)),
    () => Meter(1).mul(copy.Meter(1)),
    () => Meter(1).to(copy.Foot),
    () => Meter.div(copy.Second),
    () => Meter(1).is(copy.Length),
  ]) {
    expect(attempt).toThrow(DuplicatePackageError);
    expect(caught(attempt).code).toBe("DUPLICATE_PACKAGE");
  }
});

test("the stack reaches the caller, and the engine's limit is left as it was", () => {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 3;
  const usersPhysics = () => Meter(1).add(Kilogram(1));
  try {
    expect(usersPhysics).toThrow(expect.objectContaining({ stack: expect.stringContaining("usersPhysics") }));
    expect(Error.stackTraceLimit).toBe(3);
  } finally {
    Error.stackTraceLimit = limit;
  }
});
