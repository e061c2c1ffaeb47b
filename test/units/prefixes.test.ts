import {
  Byte,
  Celsius,
  DecibelWatt,
  Foot,
  Gram,
  Gray,
  InvalidArgumentError,
  Joule,
  Kibibyte,
  Kilogram,
  Kilometer,
  KindMismatchError,
  kibi,
  kilo,
  Meter,
  MeterPerSecond,
  micro,
  milli,
  PerSecond,
  Sievert,
  SquareMeter,
  WattHour,
  zepto,
} from "measurand";
import { expect, test } from "vitest";

const measurand = await import("measurand");

const SI =
  "quecto q -30,ronto r -27,yocto y -24,zepto z -21,atto a -18,femto f -15,pico p -12,nano n -9,micro µ -6,milli m -3,centi c -2,deci d -1,deca da 1,hecto h 2,kilo k 3,mega M 6,giga G 9,tera T 12,peta P 15,exa E 18,zetta Z 21,yotta Y 24,ronna R 27,quetta Q 30"
    .split(",")
    .map((row) => row.split(" "));
const BINARY = ["kibi", "mebi", "gibi", "tebi", "pebi", "exbi", "zebi", "yobi"];

test.each(SI)("%s (%s) is ten to the power %s", (name, symbol, exponent) => {
  const unit = measurand[name](Joule);
  expect(unit(1).in(Joule)).toBe(Number(`1e${exponent}`));
  expect(unit.symbol).toBe(`${symbol}J`);
  expect(measurand[name](Gram)(1).in(Kilogram)).toBe(Number(`1e${exponent - 3}`));
});

test.each(BINARY.map((name, index) => [name, 10 * (index + 1)]))("%s is two to the power %i", (name, exponent) => {
  const unit = measurand[name](Byte);
  expect(unit(1n).to(Byte).exact.toFixed()).toBe(String(2n ** BigInt(exponent)));
  expect(unit.symbol).toBe(`${name[0].toUpperCase()}iB`);
});

test("a prefix gives the unit that is exported under that name", () => {
  expect(kilo(Meter)).toBe(Kilometer);
  expect(kibi(Byte)).toBe(Kibibyte);
  expect(kilo(Gram).equals(Kilogram)).toBe(true);
});

test("a prefix keeps the kind", () => expect(() => zepto(Gray)(1).to(Sievert)).toThrow(KindMismatchError));

test("a prefix on a compound unit scales it once", () => {
  expect(kilo(MeterPerSecond)(1).in(MeterPerSecond)).toBe(1000);
  expect(micro(WattHour)(1).in(Joule)).toBe(0.0036);
});

test("a prefix is refused where people do not write one, or could misread it", () => {
  for (const unit of [Kilogram, Kilometer, Foot, Celsius, DecibelWatt, SquareMeter, PerSecond, 5]) {
    expect(() => kilo(unit)).toThrow(InvalidArgumentError);
  }
  expect(() => kibi(Meter)).toThrow(InvalidArgumentError);
  expect(() => milli(Byte)).toThrow(InvalidArgumentError);
});
