import {
  type AnyQuantity,
  Celsius,
  DeltaCelsius,
  type Energy,
  Foot,
  type Formula,
  type FormulaOptions,
  formula,
  Hour,
  type Joule,
  Kelvin,
  Kilogram,
  Knot,
  type Length,
  type Magnitude,
  Meter,
  MeterPerSecond,
  MeterPerSecondSquared,
  type Momentum,
  One,
  type PerSecond,
  Pound,
  type Quantity,
  type Radian,
  Second,
  type SI,
  type Torque,
  type Unit,
} from "measurand";
import { expectAssignable, expectType } from "tsd";

const g = MeterPerSecondSquared(9.81);
const energy = formula("m*v^2/2 + m*g*h", { m: Kilogram, v: MeterPerSecond, h: Meter, g });
const [m, v, h] = [Pound(3), Knot(10), Foot(6)];

// The result is in the coherent unit, and has no kind.
expectAssignable<Joule>(energy({ m, v, h }));
expectAssignable<Torque>(energy({ m, v, h }));
const speed = formula("d/t", { d: Foot, t: Hour });
expectType<Formula<{ d: Foot; t: Hour }, MeterPerSecond>>(speed);
expectType<Unit<MeterPerSecond>>(speed.unit);
expectType<readonly ("d" | "t")[]>(speed.parameters);
expectType<Radian>(formula("asin(x)", { x: One })({ x: 0.5 }));
expectType<SI<"m^-3/2">>(formula("x^(-3/2)", { x: Meter })({ x: h }));
expectType<One>(formula("k*pi", { k: 2 })({}));

// The magnitude follows the arguments.
const t = Second(1);
const singles = new Float32Array(2);
declare const either: Meter<number | Float64Array>;
declare const options: FormulaOptions;
expectType<MeterPerSecond>(speed({ d: h, t }));
expectType<MeterPerSecond<Float64Array>>(speed({ d: Meter([1, 2]), t }, options));
expectType<MeterPerSecond<Float32Array>>(speed({ d: Meter(singles), t }));
expectType<MeterPerSecond<Float32Array>>(speed({ d: Meter(singles), t: Second(singles) }));
expectType<MeterPerSecond<Float64Array>>(speed({ d: Meter(singles), t: Second([1, 2]) }));
expectType<MeterPerSecond<number | Float64Array>>(speed({ d: either, t }));

const row = { d: h, t, unrelated: Meter([1, 2]) };
// @ts-expect-error: the run time refuses a name that is no parameter, even from a variable
speed(row);

// @ts-expect-error: a time is no length
speed({ d: t, t });
// @ts-expect-error: a number is no length
speed({ d: 1, t });
// @ts-expect-error: t is missing
speed({ d: h });
// @ts-expect-error: a constant is no parameter
energy({ m, v, h, g });
declare const lengthOrTime: Meter | Second;
// @ts-expect-error: it may be a time
speed({ d: lengthOrTime, t });
// @ts-expect-error: a length is no energy
expectAssignable<Energy>(formula("2*x", { x: Meter })({ x: h }));

// Points are converted, but a difference is no point.
const doubled = formula("2*T", { T: Celsius });
expectType<Kelvin>(doubled({ T: Celsius(20) }));
expectType<Kelvin>(doubled({ T: Kelvin(300) }));
// @ts-expect-error
doubled({ T: DeltaCelsius(20) });

// raw takes one number for each parameter.
expectType<number>(energy.raw(3, 5, 2));
// @ts-expect-error
energy.raw(3, 5);
// @ts-expect-error
energy.raw(3, 5, 2, 9.81);

// Derivatives divide the dimension, and chain.
expectAssignable<Momentum>(energy.derivative("v")({ m, v, h }));
expectType<Kilogram>(energy.derivative("v").derivative("v")({ m, v, h }));
expectType<Formula<{ d: Foot; t: Hour }, PerSecond>>(speed.derivative("d"));
// @ts-expect-error: a constant is no parameter
energy.derivative("g");

// What tsc cannot read has an unknown dimension.
declare const text: string;
declare const anyUnit: Unit;
declare const anyUnits: Record<string, Unit>;
declare const anyQuantity: AnyQuantity;
declare const meterOrSecond: typeof Meter | typeof Second;
expectType<Quantity>(formula(text, { x: Meter })({ x: h }));
expectType<Quantity>(formula(`2*${text}`, { x: Meter })({ x: h }));
expectType<Quantity>(formula("x + y", { x: anyUnit, y: Meter })({ x: anyQuantity, y: h }));
expectType<Quantity>(formula("x", { x: meterOrSecond }).unit(1));
expectType<Formula>(formula(text, anyUnits));
expectType<Quantity>(formula("x", anyUnits)({ x: h }));
// @ts-expect-error: the rest of the text is still checked
formula("x + z", { x: anyUnit });
// @ts-expect-error: an unknown dimension must pass `is` or `as` first
speed({ d: anyQuantity, t });
// @ts-expect-error: text declares nothing
formula("x", { x: "m" });

// Generic callers need no casts.
export const speedOver = <L extends Length>(d: L): MeterPerSecond => speed({ d, t });
const speedsOver = <M extends Magnitude>(d: Meter<M>) => speed({ d, t });
expectType<MeterPerSecond<Float64Array>>(speedsOver(Meter([1, 2])));
