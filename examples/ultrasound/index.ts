/** Measures a simulated point target and a noisy echo, in each of the three forms that samples can take. */
import { format, Megahertz, Microsecond, Millimeter, Millivolt, Pascal } from "measurand";
import { tensor } from "measurand/jax";
import { linspace, reshape } from "measurand/math";
import { createRandom } from "measurand/random";
import { halfWidth, sideLobeLevel } from "./beam.js";
import type { Samples } from "./image.js";
import { echoToNoise } from "./noise.js";
import { echo, pointImage } from "./phantom.js";
import { tenengrad } from "./sharpness.js";

const target = pointImage({
  axial: linspace(Millimeter(28), Millimeter(32), 401),
  lateral: linspace(Millimeter(-3), Millimeter(3), 301),
  depth: Millimeter(30),
  firstZero: { axial: Millimeter(0.4), lateral: Millimeter(1) },
});
const region = {
  axial: { min: Millimeter(29), max: Millimeter(31) },
  lateral: { min: Millimeter(-2), max: Millimeter(2) },
};

const samplingRate = Megahertz(40);
const times = linspace(Microsecond(0), Microsecond(50), 2000, { endpoint: false });
const pulse = { amplitude: Millivolt(100), frequency: Megahertz(5), arrival: Microsecond(39), width: Microsecond(0.3) };
const line = echo(times, pulse)
  .to(Millivolt)
  .add(createRandom(1).normal(Millivolt(0), Millivolt(1), { shape: times.shape }));
const windows = { samplingRate, signal: Microsecond(1), noise: Microsecond(20), gap: Microsecond(2) };

function measure(values: Pascal<Samples>, rf: Millivolt<Samples>): Record<string, string> {
  const image = { ...target, values };
  const results = {
    "Tenengrad, mean": tenengrad(image, { region, reduce: "mean" }),
    "Signal to noise": echoToNoise(rf, windows),
    "Peak to noise": echoToNoise(rf, { ...windows, peak: true }),
    "Side lobe, axial": sideLobeLevel(image, "axial"),
    "Side lobe, lateral": sideLobeLevel(image, "lateral"),
    "Half-width, axial": halfWidth(image, "axial"),
    "Half-width, lateral": halfWidth(image, "lateral"),
  };
  return Object.fromEntries(Object.entries(results).map(([name, x]) => [name, format(x.at(), { digits: 4 })]));
}

const columns = Object.entries({
  Float64: measure(target.values, line),
  Float32: measure(
    reshape(Pascal(new Float32Array(target.values.mag)), target.values.shape),
    Millivolt(new Float32Array(line.mag)),
  ),
  Tensor: measure(tensor(target.values), tensor(line)),
});
const names = Object.keys(columns[0]?.[1] ?? {});
console.table(
  Object.fromEntries(names.map((name) => [name, Object.fromEntries(columns.map(([form, all]) => [form, all[name]]))])),
);
