import { execFileSync } from "node:child_process";
import {
  Centimeter,
  Decibel,
  Kilopascal,
  Megahertz,
  Meter,
  Microsecond,
  Millimeter,
  Millivolt,
  One,
  Pascal,
  Second,
  Volt,
} from "measurand";
import { grad, jit, tensor } from "measurand/jax";
import { exp, linspace, reshape, sin } from "measurand/math";
import { describe, expect, test } from "vitest";
import { halfWidth, sideLobeLevel } from "../../examples/ultrasound/beam.js";
import { echoToNoise, findWindows, signalToNoise } from "../../examples/ultrasound/noise.js";
import { pointImage } from "../../examples/ultrasound/phantom.js";
import { edges, tenengrad } from "../../examples/ultrasound/sharpness.js";

const imageOf = (values) => ({
  values,
  axial: Millimeter([...Array(values.shape[0]).keys()]),
  lateral: Millimeter([...Array(values.shape[1]).keys()]),
});
const between = (min, max) => ({ min: Millimeter(min), max: Millimeter(max) });
const listed = async (x) => [...(await x.toQuantity()).mag];

/** It rises by 3 Pa a column, and by 10 Pa a row. */
const RAMP = Pascal([0, 10, 20, 30].map((row) => [0, 3, 6, 9, 12].map((column) => row + column)));

const TARGET = pointImage({
  axial: linspace(Millimeter(29), Millimeter(31), 401),
  lateral: linspace(Centimeter(-0.25), Centimeter(0.25), 501),
  depth: Meter(0.03),
  firstZero: { axial: Millimeter(0.4), lateral: Millimeter(1) },
});

const TONE = sin(linspace(0, 8 * Math.PI, 64, { endpoint: false })).mul(Volt(2));
const HISS = Millivolt([100, -100, 100, -100]);
const WINDOWS = { samplingRate: Megahertz(10), signal: Microsecond(0.3), noise: Microsecond(0.4), gap: Second(1e-7) };
const spikeAt = (place, length = 20) => Volt(Array.from({ length }, (_, k) => (k === place ? -30 : (-1) ** k)));

describe.each([
  ["Float64", (x) => x, 12],
  ["Float32", (x) => reshape(x.unit(new Float32Array(x.mag)), x.shape), 4],
  ["a tensor", (x) => tensor(x), 12],
])("on %s", (_, held, digits) => {
  test("Sobel gives 8 times a ramp's step, and half that at the sides", async () => {
    const image = imageOf(held(RAMP));
    expect(await listed(edges(image).values)).toEqual(Array(4).fill([12, 24, 24, 24, 12]).flat());
    expect(`${tenengrad(image).at()}`).toBe("384 Pa");
    expect(tenengrad(image, { reduce: "mean" }).at().in(Kilopascal)).toBeCloseTo(0.0192, digits);
  });

  test("a region is given in any unit, holds its ends, and sees its neighbours", () => {
    const region = { axial: between(0.5, 2), lateral: { min: Centimeter(0.1), max: Meter(0.1 * 0.03) } };
    const { values, axial, lateral } = edges(imageOf(held(RAMP.neg())), { region });
    expect(`${values} at ${axial} by ${lateral}`).toBe("[[24, 24, 24], [24, 24, 24]] Pa at [1, 2] mm by [1, 2, 3] mm");
  });

  test("a custom kernel is laid on as written", async () => {
    const { values } = edges(imageOf(held(RAMP)), { kernel: [[1], [0], [0]], region: { lateral: between(0, 0) } });
    expect(await listed(values)).toEqual([0, 0, 10, 20]);
  });

  test("a 2 V tone over 0.1 V of noise is 200 times the power, and its peak 400 times", () => {
    const ratio = (signal, noise, options) => signalToNoise(held(signal), held(noise), options).at().in(Decibel);
    expect(ratio(TONE, HISS, {})).toBeCloseTo(10 * Math.log10(200), digits);
    expect(ratio(TONE, HISS, { peak: true })).toBeCloseTo(10 * Math.log10(400), digits);
    const offset = [TONE.add(Volt(1)), HISS.add(Volt(1))];
    expect(ratio(...offset, { center: true })).toBeCloseTo(10 * Math.log10(200), digits);
    expect(ratio(...offset, {})).toBeCloseTo(10 * Math.log10(3 / 1.01), digits);
  });

  test.each([
    [10, { signal: { start: 9, stop: 12 }, noise: { start: 4, stop: 8 } }],
    [5, { signal: { start: 4, stop: 7 }, noise: { start: 8, stop: 12 } }],
    [0, { signal: { start: 0, stop: 2 }, noise: { start: 3, stop: 7 } }],
    [19, { signal: { start: 18, stop: 20 }, noise: { start: 13, stop: 17 } }],
  ])("the windows for a peak at sample %i", (place, windows) => {
    expect(findWindows(held(spikeAt(place).add(Volt(100))), WINDOWS)).toEqual(windows);
  });

  test("an echo's ratio is taken between its windows", () => {
    expect(echoToNoise(held(spikeAt(10)), WINDOWS).at().mag).toBeCloseTo(10 * Math.log10(902 / 3), digits);
  });

  test.each([
    ["axial", 0.4],
    ["lateral", 1],
  ])("|sinc| has a first %s side lobe of 0.21723, and is half at 0.60335 of its first zero", (axis, firstZero) => {
    const image = { ...TARGET, values: held(TARGET.values) };
    expect(sideLobeLevel(image, axis).in(One)).toBeCloseTo(0.21723, 4);
    expect(halfWidth(image, axis).mag).toBeCloseTo(0.60335 * firstZero, 4);
  });

  test("the higher of the two first side lobes counts, and no later one", () => {
    const image = imageOf(held(Pascal([[0, 9, 1, 2, 2, 0, 10, 10, 4, 4, 1, 3, 0]])));
    expect(sideLobeLevel(image, "lateral").in(One)).toBeCloseTo(0.3, digits);
    expect(halfWidth(image, "lateral").mag).toBeCloseTo((0.5 + 1 + 5 / 6) / 2, digits);
  });
});

test("a Gaussian's half-width is σ√(2 ln 2), and it has no side lobe", () => {
  const lateral = linspace(Millimeter(-4), Millimeter(4), 801);
  const values = reshape(exp(lateral.div(Millimeter(0.7)).pow(2).div(-2)), [1, -1]);
  const image = { values, axial: Meter([0]), lateral };
  expect(halfWidth(image, "lateral").mag).toBeCloseTo(0.7 * Math.sqrt(2 * Math.LN2), 4);
  expect(() => sideLobeLevel(image, "lateral")).toThrow("no side lobe");
  expect(() => halfWidth(image, "axial")).toThrow("does not fall to half");
});

test("sharpness and the ratio can be differentiated", () => {
  const byGain = jit(grad((gain) => tenengrad(imageOf(gain.mul(RAMP)))));
  expect(`${byGain(One(2)).at()}`).toBe("384 Pa");
  const slope = grad((gain) => signalToNoise(gain.mul(TONE), tensor(HISS)))(One(1));
  expect(slope.at().in(Decibel)).toBeCloseTo(20 / Math.LN10, 12);
});

test.each([
  ["holds no sample", () => tenengrad(imageOf(RAMP), { region: { axial: between(8, 9) } })],
  ["odd number", () => tenengrad(imageOf(RAMP), { kernel: [[1, -1]] })],
  ["got shape [4,5]", () => tenengrad({ ...imageOf(RAMP), axial: Meter([1]) })],
  ["axial coordinates to rise", () => tenengrad({ ...imageOf(RAMP), axial: Meter([0, 2, 1, 3]) })],
  ["finite peak", () => halfWidth(imageOf(Pascal([[1, Number.NaN]])), "lateral")],
  ["finite samples", () => findWindows(Volt([1, Number.NaN]), WINDOWS)],
  ["No room", () => findWindows(spikeAt(3, 7), WINDOWS)],
  ["signal to last", () => findWindows(spikeAt(3), { ...WINDOWS, signal: Second(0) })],
  ["Cannot convert", () => signalToNoise(TONE, Pascal([1]))],
])("bad input is refused: %s", (message, call) => expect(call).toThrow(message));

test("the program prints each measure in all three forms", () => {
  const printed = execFileSync(process.execPath, ["--import", "tsx", "examples/ultrasound/index.ts"], {
    encoding: "utf8",
  });
  expect(printed).toMatch(/Side lobe, lateral( *│ '-6\.63\d dB'){3}/);
});
