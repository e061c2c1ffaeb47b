import { Celsius, type Decibel, Megahertz, Meter, Millimeter, Millivolt, Pascal, Second, Volt } from "measurand";
import { type Tensor, tensor } from "measurand/jax";
import { expectType } from "tsd";
import { findWindows, signalToNoise } from "../examples/ultrasound/noise.js";
import { edges, tenengrad } from "../examples/ultrasound/sharpness.js";

const image = { values: Pascal([[1]]), axial: Millimeter([1]), lateral: Meter([0]) };
const [single, traced] = [Volt(new Float32Array(1)), tensor(Volt([1]))];

expectType<Pascal>(tenengrad(image));
expectType<Volt<Tensor>>(tenengrad({ ...image, values: traced }));
expectType<Volt<Float32Array>>(edges({ ...image, values: single }).values);
expectType<Decibel>(signalToNoise(single, single));
expectType<Decibel>(signalToNoise(Volt([1]), Millivolt([1])));
expectType<Decibel<Tensor>>(signalToNoise(traced, traced));
// @ts-expect-error
tenengrad(image, { region: { axial: { min: Second(0), max: Second(1) } } });
// @ts-expect-error
tenengrad({ ...image, values: Celsius([[1]]) });
// @ts-expect-error
signalToNoise(Volt([1]), Pascal([1]));
// @ts-expect-error
findWindows(single, { samplingRate: Megahertz(40), signal: Millimeter(1), noise: Second(1) });
