/** The signal-to-noise ratio of a radio-frequency (RF) line. */
import {
  Decibel,
  type Dimensionless,
  type Frequency,
  type Mul,
  One,
  type Quantity,
  type ScalarOf,
  type Time,
} from "measurand";
import { abs, argmax, max, mean, round, slice } from "measurand/math";
import type { Samples } from "./image.js";

export interface NoiseOptions {
  /** Takes its own mean off each window first, so that an offset counts as neither signal nor noise. */
  readonly center?: boolean;
  /** Goes by the signal's greatest power, not its mean power. */
  readonly peak?: boolean;
}

/** 10·log₁₀ of the signal's power over the noise's. On tensors it can be differentiated. */
export function signalToNoise<M extends Samples, Q extends Quantity<M>>(
  signal: Q & Quantity<M>,
  // Any unit of the signal's dimension.
  noise: Mul<Q, Dimensionless>,
  { center = false, peak = false }: NoiseOptions = {},
): Decibel<ScalarOf<M>> {
  const power = (x: Quantity<M>): Quantity<M> => (center ? x.sub(mean(x)) : x).pow(2);
  const strength = peak ? max(power(signal)) : mean(power(signal));
  return strength.div(mean(power(noise))).to(Decibel);
}

export interface WindowOptions {
  readonly samplingRate: Frequency;
  /** The length of the signal's window, which is centred on the peak. */
  readonly signal: Time;
  /** The length of the noise's window. */
  readonly noise: Time;
  /** Left between the two, for the echo's tail. None if omitted. */
  readonly gap?: Time;
}

/** From `start` up to but not including `stop`, as `slice` takes it. */
export interface Window {
  readonly start: number;
  readonly stop: number;
}

/**
 * A window around the sample furthest from the line's mean, cut short at the line's ends, and one for the noise: before
 * it if there is room, since reverberation follows an echo, and else after it.
 */
export function findWindows(line: Quantity<Samples>, options: WindowOptions): { signal: Window; noise: Window } {
  const [length] = line.shape;
  if (length === undefined || line.shape.length > 1)
    throw new RangeError(`Expected one line, got shape [${line.shape}]`);
  function count(name: "signal" | "noise" | "gap", least: number): number {
    const samples = round(options[name]?.mul(options.samplingRate) ?? 0).in(One);
    if (samples >= least) return samples;
    throw new RangeError(`Expected the ${name} to last ${least} or more samples, got ${options[name]}`);
  }
  const [width, quiet, gap] = [count("signal", 1), count("noise", 1), count("gap", 0)];
  const swing = abs(line.sub(mean(line)));
  if (!Number.isFinite(max(swing).at().mag)) throw new RangeError("Expected a line of finite samples");
  const first = argmax(swing) - Math.floor(width / 2);
  const signal = { start: Math.max(first, 0), stop: Math.min(first + width, length) };
  const start = signal.start >= gap + quiet ? signal.start - gap - quiet : signal.stop + gap;
  if (start + quiet > length) throw new RangeError(`No room for ${options.noise} of noise on either side of the echo`);
  return { signal, noise: { start, stop: start + quiet } };
}

/** The ratio between the windows that `findWindows` gives. */
export function echoToNoise<M extends Samples>(
  line: Quantity<M>,
  options: WindowOptions & NoiseOptions,
): Decibel<ScalarOf<M>> {
  const { signal, noise } = findWindows(line, options);
  return signalToNoise(slice(line, signal), slice(line, noise), options);
}
