/** Draws and shrinks the parts of a quantity together, so that a change of unit can keep the quantity's size. */
import { conversions, type Shape, sizeOf, type UnitRecord } from "../core/index.js";
import { type ByImport, fastCheck } from "./fast-check.js";
import type { Interval, Random } from "./magnitudes.js";

/** A unit, and the magnitudes that it may take. */
export interface Choice {
  readonly unit: UnitRecord;
  readonly interval: Interval;
}

export interface Sample extends Choice {
  readonly shape: Shape;
  readonly values: readonly number[];
}

const MAX_AXES = 3;
const MAX_LENGTH = 4;

function draw(random: Random, choices: readonly Choice[], fixed: Shape | undefined): Sample {
  const choice = choices[random.nextInt(0, choices.length - 1)] as Choice;
  const shape = fixed ?? Array.from({ length: random.nextInt(1, MAX_AXES) }, () => random.nextInt(1, MAX_LENGTH));
  return { ...choice, shape, values: Array.from({ length: sizeOf(shape) }, () => choice.interval.draw(random)) };
}

/** The values as one row, and then the array with each slice left out. */
function* smallerShapes(sample: Sample): Generator<Sample> {
  const { shape, values } = sample;
  if (shape.length > 1 && values.length <= MAX_LENGTH) yield { ...sample, shape: [values.length] };
  for (const [axis, length] of shape.entries()) {
    const stride = sizeOf(shape.slice(axis + 1));
    if (length === 1 && shape.length > 1) yield { ...sample, shape: shape.filter((_, each) => each !== axis) };
    for (let index = 0; length > 1 && index < length; index++) {
      yield {
        ...sample,
        shape: shape.map((each, at) => (at === axis ? each - 1 : each)),
        values: values.filter((_, offset) => Math.floor(offset / stride) % length !== index),
      };
    }
  }
}

/** The same magnitudes in the first unit, and then the same quantities. */
function* inFirstUnit(sample: Sample, first: Choice): Generator<Sample> {
  if (sample.unit === first.unit) return;
  const conversion = conversions.get(sample.unit, first.unit, "convert");
  const converted = sample.values.map((x) => first.interval.round(conversion.float(x)));
  for (const values of [sample.values, converted, sample.values.map(() => first.interval.simplest)]) {
    if (values.every((x) => first.interval.has(x))) yield { ...sample, ...first, values };
  }
}

/** Ever shorter runs of values made as simple as can be, and then each value made simpler. */
function* simplerValues(sample: Sample): Generator<Sample> {
  const { values, interval } = sample;
  for (let run = values.length; run > 1; run = Math.ceil(run / 2)) {
    for (let start = 0; start < values.length; start += run) {
      if (values.slice(start, start + run).every((x) => x === interval.simplest)) continue;
      yield { ...sample, values: [...values].fill(interval.simplest, start, start + run) };
    }
  }
  for (const [index, x] of values.entries()) {
    for (const simpler of interval.simpler(x)) yield { ...sample, values: [...values].fill(simpler, index, index + 1) };
  }
}

/** Samples in any of the units, which shrink towards the first. With no shape given, they have small ones. */
export function arbitrarySample(choices: readonly Choice[], shape: Shape | undefined): ByImport<Sample> {
  const fc = fastCheck();
  function* simpler(sample: Sample): Generator<Sample> {
    if (!shape) yield* smallerShapes(sample);
    yield* inFirstUnit(sample, choices[0] as Choice);
    yield* simplerValues(sample);
  }
  return new (class extends fc.Arbitrary<Sample> {
    generate(random: Random) {
      return new fc.Value(draw(random, choices, shape), undefined);
    }
    canShrinkWithoutContext(_: unknown): _ is Sample {
      return false;
    }
    shrink(sample: Sample) {
      return fc.stream(simpler(sample)).map((each) => new fc.Value(each, undefined));
    }
  })();
}
