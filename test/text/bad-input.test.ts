import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import {
  Celsius,
  convert,
  createRegistry,
  dimension,
  fromJSON,
  Length,
  LimitError,
  MeasurandError,
  Meter,
  parse,
  quantity,
  UnknownUnitError,
  unit,
} from "measurand";
import { describe, expect, test } from "vitest";
import { seeded } from "../../bench/random.js";

function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test.each([
  ["gramm", "gram"],
  ["kilometr", "kilometer"],
  ["secnod", "second"],
  ["farenheit", "fahrenheit"],
])("%s suggests %s", (text, nearest) => {
  const error = errorOf(() => unit(`kg/${text}`));
  expect(error).toMatchObject({ code: "UNKNOWN_UNIT", position: 3 });
  expect(error.suggestions).toContain(nearest);
  expect(error.message).toContain(`"${nearest}"`);
});

test("a syntax error gives its position", () => {
  expect(errorOf(() => parse("12 m/(s"))).toMatchObject({ code: "PARSE", position: 7 });
});

test.each(["__proto__", "constructor", "toString", "hasOwnProperty"])("%s is just unknown", (text) => {
  for (const read of [unit, dimension, (name) => convert(1, "m").to(name)])
    expect(() => read(text)).toThrow(UnknownUnitError);
});

test.each([
  ["a megabyte", "m ".repeat(500_000)],
  ["ten thousand brackets", `${"(".repeat(10_000)}m${")".repeat(10_000)}`],
  ["33 brackets", `${"(".repeat(33)}m${")".repeat(33)}`],
  ["33 roots", `${"√".repeat(33)}m`],
  ["33 units", `m${"/m*m".repeat(16)}`],
  ["a huge exponent", "m^1000000000"],
  ["a huge exponent of a pure number", "%^1000000000"],
  ["a huge factor", "m/1e999999999"],
  ["powers of factors of powers", `m*${"(2·".repeat(12)}%${")^24".repeat(12)}`],
])("%s is past a limit", (_, text) => {
  for (const read of [() => unit(text), () => parse(`1 ${text}`), () => convert(1, text)]) {
    const error = errorOf(read);
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message.length).toBeLessThan(400);
  }
});

test("m^1e9 and endless numbers are refused", () => {
  expect(() => unit("m^1e9")).toThrow(MeasurandError);
  for (const text of ["1e999999999 m", `${"9".repeat(1500)} m`, "1e999999999 h 1 s"])
    expect(() => parse(text)).toThrow(LimitError);
});

test("what is at the limits is read", () => {
  expect(unit(`${"(".repeat(32)}m${")".repeat(32)}`)).toBe(Meter);
  expect(unit(`1*m${"/m*m".repeat(15)}`)).toBe(Meter);
  expect(unit("m".padEnd(2000))).toBe(Meter);
});

test("different strings do not pile up in memory", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const heapAfter = (start: number, count: number) => {
    for (let i = start; i < start + count; i++) {
      // Long keys, so that a cache that kept them would show: the number is spelled out in two kinds of space.
      const padding = i.toString(2).padStart(56, "0").replaceAll("0", " ").replaceAll("1", "\u2009");
      parse(`1 m${padding}`);
      convert(1, `L/${i}km`.padEnd(300)).to("mL/m");
      convert(1, "m").to(`km${padding}`);
    }
    collect();
    return process.memoryUsage().heapUsed;
  };
  // Whole cycles of the largest cache, so that both readings find the caches as full.
  const before = heapAfter(2, 8192);
  expect(heapAfter(10_000, 16_384) - before).toBeLessThan(3e6);
});

describe("only MeasurandErrors come out", () => {
  const random = seeded(31);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const PIECES = [
    ..."m km s h kg ft in ' \" ° °C Δ°C dBm dB pH mag % KB oz lb rad per square squared sqrt and length time __proto__".split(
      " ",
    ),
    ..."0 1 2 10 1.5 1,000 1e3 1e400 1e-9999 ½ 1/2 NaN Infinity ∞ ٣ ² ⁻¹ ^ ^0 ^-1 ^(1/2) ** * / · . , - + ( ) √ e x".split(
      " ",
    ),
    ...[" ", " ", " ", " ", " ", "\0", "\n", "\ud800", "😀", "İ", "$&", "\\"],
  ];
  const text = () => Array.from({ length: 1 + Math.floor(random() ** 2 * 7) }, () => pick(PIECES)).join("");
  const ODD = [undefined, null, 1, Number.NaN, 2n, true, Symbol("odd"), [], {}, Object.create(null), () => 1];
  const any = () => (random() < 0.6 ? text() : pick([...ODD, Meter, Meter(2), Celsius, Celsius(1), Length]));
  const often = (value) => (random() < 0.8 ? value : any());
  const locale = () => often(pick([undefined, "de-DE", "de-CH", "ar-EG"]));
  let lab = createRegistry();

  test.each([
    ["unit", 1500, unit, () => [often(text())]],
    ["quantity", 500, quantity, () => [any(), often("m")]],
    [
      "parse",
      3000,
      parse,
      () => [
        often(pick(["5", "5 ", "", "1 h "]) + text()),
        often(pick([undefined, Length])),
        often({ locale: locale() }),
      ],
    ],
    ["dimension", 500, dimension, () => [often(pick(["", "length"]) + text())]],
    [
      "convert",
      1500,
      (value, from, to, options) => convert(value, from).to(to).use(options).resolve(),
      () => [
        often(1),
        often("m"),
        often("ft"),
        often({ format: often("verbose"), digits: often(3), delim: often(true), locale: locale() }),
      ],
    ],
    [
      "fromJSON",
      1500,
      fromJSON,
      () => [
        often({
          measurand: often(1),
          mag: often(1),
          exact: often(undefined),
          unit: often("N·m"),
          kind: often("torque"),
        }),
        often(undefined),
      ],
    ],
    [
      "defineUnit",
      400,
      (...values) => lab.defineUnit(...values),
      () => [any(), often(Meter(2)), often({ name: often(undefined), aliases: often([]) })],
    ],
    [
      "defineDimension",
      400,
      (...values) => lab.defineDimension(...values),
      () => [any(), often(`q${text()}`), often(undefined)],
    ],
  ])("of %s", (_, count, action, makeArguments) => {
    lab = createRegistry();
    const outcomes = Array.from({ length: count }, makeArguments).map((values) => ({
      values,
      error: errorOf(() => action(...values)),
    }));
    expect(outcomes.filter(({ error }) => error && !(error instanceof MeasurandError)).slice(0, 3)).toEqual([]);
    expect(new Set(outcomes.map(({ error }) => !error)).size).toBe(2);
  });
});
