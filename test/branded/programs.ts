/** One-line programs that must compile, and mistakes with what the first line of each error must say. */
export const PRELUDE = `
import * as full from "measurand";
import {
  abs, add, addRadians, as, asin, atan2, Becquerel, Celsius, cbrt, DecibelMilliwatt, DecibelSPL, Degree, DeltaCelsius,
  DeltaFahrenheit, DeltaPascal, div, dropRadians, eq, exp, Fahrenheit, fromQuantity, Gray, Hertz, Joule, Kelvin, Kilogram,
  Kilometer, lt, Meter, MeterPerSecond, Mile, max, min, mul, Newton, NewtonMeter, neg, Pascal, Percent, PsiGauge, pow,
  RadianPerSecond, Second, Sievert, sin, sqrt, sub, Temperature, Torque, toQuantity, valueIn, Watt,
  type Angle, type Area, type Dimensionless, type Div, type Energy, type Length, type Mass, type Mul, type Pressure,
  type Quantity, type QuantityArray, type TemperatureDifference, type Time, type Unit, type Velocity,
} from "measurand/branded";
declare const n: number;
declare const flag: boolean;
declare const unknown: full.AnyQuantity;
const square = <Q extends Quantity>(x: Q) => mul(x, x);
const lerp = <Q extends Quantity>(a: Q, b: Q, t: Dimensionless): Q => add(a, mul(sub(b, a), t));
const norm = <Q extends Quantity>(x: Q, y: Q) => sqrt(add(square(x), square(y)));
const rate = <Q extends Quantity>(x: Q, t: Time): Div<Q, Time> => div(x, t);
const clamp = <Q extends Quantity>(x: Q, low: Q, high: Q): Q => (lt(x, low) ? low : min(abs(x), high));
const show = <Q extends Quantity>(x: Q, unit: Unit<Q>): number => valueIn(x, unit);
function integrate<X extends Quantity, Y extends Quantity>(f: (x: X) => Y, a: X, dx: X): Mul<Y, X> {
  let total = mul(f(a), dx);
  total = add(total, mul(f(add(a, dx)), dx));
  return total;
}
const track = Kilometer(Float64Array.of(1, 2));`;

export const SOUND = [
  "const x: Area = square(Meter(2));",
  "const x: Dimensionless = square(2);",
  "const x: Length = lerp(Meter(1), Mile(1), 0.5);",
  "const x: Temperature = lerp(Celsius(0), Fahrenheit(212), Percent(50));",
  "const x: Length = norm(Meter(3), Meter(4));",
  "const x: Velocity = rate(Meter(1), Second(1));",
  "const x: Mass = clamp(Kilogram(1), Kilogram(0), Kilogram(2));",
  "show(Meter(1), Mile); show(Celsius(1), Fahrenheit);",
  "const x: Energy = integrate((x: Length) => Newton(1), Meter(0), Meter(1));",
  "const f = <Q extends Quantity>(x: Q): Q => neg(div(mul(2, x), n));",
  "const f = <Q extends Quantity>(x: Q, y: Q) => mul(y, add(square(x), square(y))); const x: Area = div(f(Meter(1), Mile(1)), Meter(1));",
  "const f = <Q extends Quantity>(x: Q) => sub(pow(x, 2), pow(x, 2)); const x: Area = f(Meter(1));",
  "const f = <Q extends Length>(x: Q): Area => mul(x, add(x, Meter(1)));",
  "let sum = Meter(0); for (const x of track) sum = add(sum, x);",
  "let sum = add(1, 2); sum = mul(2, 3); sum = n;",
  "const x: Length[] = [1, 2].map(Kilometer);",
  "const x: Length = Meter(JSON.parse('1'));",
  "const x: number = exp(div(Meter(1), Mile(1))) + sin(Degree(30)) + sin(n) + pow(n, n) + valueIn(0.5, Percent);",
  "const x: Angle[] = [asin(0.5), atan2(Meter(1), Mile(1)), addRadians(2)];",
  "const x: Velocity = dropRadians(mul(RadianPerSecond(1), Meter(1)));",
  "const work = mul(Newton(1), Meter(1)); add(Joule(1), work); add(work, NewtonMeter(1));",
  "const x: Torque = as(Joule(1), Torque);",
  "const x: Temperature[] = [Kelvin(1), Celsius(1), add(DeltaCelsius(1), Celsius(1)), sub(Celsius(1), DeltaCelsius(1))];",
  "const x: TemperatureDifference[] = [Kelvin(1), DeltaCelsius(1), sub(Celsius(1), Celsius(1))];",
  "const x: Pressure[] = [sub(Pascal(2), Pascal(1)), PsiGauge(1), DecibelSPL(94)];",
  "valueIn(sub(Celsius(30), Celsius(20)), DeltaFahrenheit); valueIn(DeltaCelsius(1), Kelvin); valueIn(Celsius(1), Kelvin);",
  "valueIn(as(DeltaCelsius(1), Temperature), Celsius); valueIn(Watt(1), DecibelMilliwatt);",
  "const units: Unit<Temperature>[] = [Kelvin, Celsius, Fahrenheit];",
  "track[0] = Mile(1); track.fill(Meter(1)); track.set(Meter(new Float32Array(1)));",
  "const t: QuantityArray<Temperature> = Kelvin(new Float64Array(1)); t[0] = Celsius(1);",
  "const x: QuantityArray<Velocity> = track.map((x) => div(x, Second(1)));",
  "const x: Length = track.reduce((a, b) => add(a, b));",
  "const x: Float32Array = valueIn(Meter(new Float32Array(1)), Mile);",
  "const x: full.Mile = toQuantity(Meter(1), full.Mile);",
  "const x: full.Meter<Float64Array> = toQuantity(track, full.Meter);",
  "const x: Length = fromQuantity(unknown, full.Mile);",
  "const x: Temperature = fromQuantity(full.Celsius(1), full.Kelvin);",
  "const x: QuantityArray<Length> = fromQuantity(full.Foot([1]), full.Meter);",
  "const x: QuantityArray<Temperature> = fromQuantity(full.Kelvin([1]), full.Kelvin);",
];

/** Expressions, and the names under which tsc prints their types. */
const HOVERS = {
  "Kilometer(2)": "Length",
  "add(Meter(1), Mile(1))": "Length",
  "mul(2, Meter(1))": "Length",
  "neg(div(Meter(1), 2))": "Length",
  "div(Meter(100), Second(9.58))": "Velocity",
  "mul(Newton(1), Meter(1))": "Energy",
  "max(mul(Newton(1), Meter(1)), NewtonMeter(1))": "Torque",
  "sub(Celsius(2), Celsius(1))": "TemperatureDifference",
  "div(Meter(1), Mile(1))": "Dimensionless",
  "square(Meter(1))": "Area",
  "fromQuantity(unknown, full.Mile)": "Length",
  "as(Joule(1), Torque)": "Torque",
  "track.at(0)!": "Length",
};

const RANGE = ["Exponent out of range"];
const NO_POINT = ["A difference is no point"];

export const MISTAKES: readonly (readonly [program: string, words: readonly string[]])[] = [
  ...Object.entries(HOVERS).map(([value, name]) => [`const x: Mass = ${value};`, [`Type '${name}'`]] as const),
  ["add(MeterPerSecond(1), Kilogram(1));", ["Cannot add", "Velocity", "Mass"]],
  ["sub(div(Meter(1), Second(1)), mul(Newton(1), Meter(1)));", ["Cannot subtract", "Velocity", "Energy"]],
  ["add(Meter(1), 1);", ["Length", "Dimensionless"]],
  ["add(n, Meter(1));", ["Length", "Dimensionless"]],
  ["lt(Meter(1), Second(1));", ["Cannot compare", "Length", "Time"]],
  ["max(Meter(1), Second(1));", ["Length", "Time"]],
  ["atan2(Meter(1), Second(1));", ["Length", "Time"]],
  ["valueIn(Second(1), Mile);", ["Length", "Time"]],
  ["valueIn(1, Mile);", ["Length", "Dimensionless"]],
  ["valueIn(track, Second);", ["Length", "Time"]],
  ["as(Meter(1), Torque);", ["Length", "Energy"]],
  ["add(pow(Kilogram(1), 5), pow(Second(1), 7));", ["kg^5", "s^7"]],
  ["const x: Length = Second(1);", ["Length", "Time"]],
  ["const x: Velocity = mul(Meter(1), Meter(1));", ["Velocity", "Area"]],
  ["const x: Length = 1;", ["Length", "number"]],
  ["const x: Length = Meter(1) + Meter(1);", ["Length", "number"]],
  ["const x: Dimensionless = Meter(1);", ["Length", "Dimensionless"]],
  ["exp(Meter(1));", ["Length", "Dimensionless"]],
  ["sin(Meter(1));", ["Length", "Angle"]],
  ["pow(2, Meter(1));", ["Length"]],
  ["Kilometer(Second(1));", ["Time", "Dimensionless"]],
  ["lerp(Meter(1), Meter(2), Meter(1));", ["Length", "Dimensionless"]],
  ["lerp(Meter(1), Second(2), 0.5);", ["Length", "Time"]],
  ["const x: Mass = mul(Kilogram(1), Meter(1));", ["Mass"]],
  ["add(Hertz(1), Becquerel(1));", ["Frequency", "Activity"]],
  ["eq(Gray(1), Sievert(1));", ["AbsorbedDose", "EquivalentDose"]],
  ["const x: Torque = mul(2, Joule(1));", ["Torque", "Energy"]],
  ["add(add(mul(Newton(1), Meter(1)), NewtonMeter(1)), Joule(1));", ["Torque", "Energy"]],
  ["valueIn(Joule(1), NewtonMeter);", ["Torque", "Energy"]],
  ["pow(Meter(1), 25);", RANGE],
  ["mul(pow(Meter(1), 24), Meter(1));", RANGE],
  ["div(pow(Meter(1), -24), Meter(1));", RANGE],
  ["sqrt(sqrt(sqrt(Meter(1))));", RANGE],
  ["cbrt(cbrt(Meter(1)));", RANGE],
  ["pow(Meter(1), n);", ["not a literal"]],
  ["pow(Meter(1), Percent(1));", ["not a literal"]],
  ["const x: Length = flag ? Meter(1) : Second(1);", ["Length", "Time"]],
  ["add(flag ? Meter(1) : Second(1), Meter(1));", ["Length", "Time"]],
  ["add(Meter(1), flag ? Meter(1) : 1);", ["Length"]],
  ["mul(flag ? Meter(1) : 1, Meter(1));", ["Length"]],
  ["valueIn(flag ? Meter(1) : 1, Meter);", ["Length"]],
  ["const x: Length = Meter(1) as Quantity;", ["Length", "Quantity"]],
  ["const f = <Q extends Quantity>(x: Q) => add(x, Meter(1));", ["Length"]],
  ["const f = <Q extends Quantity, R extends Quantity>(x: Q, y: R) => add(x, y);", ["'R'"]],
  ["const f = <Q extends Quantity>(x: Q) => add(mul(x, Meter(1)), mul(x, Second(1)));", ["Mul<Q"]],
  ["const f = <Q extends Quantity>(x: Q): Q => mul(x, x);", ["'Q'"]],
  ["const f = <Q extends Quantity>(x: Q) => exp(x);", ["Dimensionless"]],
  ["const f = <Q extends Quantity>(x: Q) => valueIn(x, Mile);", ["Length"]],
  ["valueIn(DeltaCelsius(5), Celsius);", NO_POINT],
  ["valueIn(sub(Celsius(30), Celsius(20)), Fahrenheit);", NO_POINT],
  ["valueIn(div(sub(Kelvin(30), Kelvin(20)), 2), Celsius);", NO_POINT],
  ["valueIn(sub(PsiGauge(30), PsiGauge(20)), PsiGauge);", NO_POINT],
  ["valueIn(DeltaPascal(1), DecibelSPL);", NO_POINT],
  ["valueIn(DeltaCelsius(new Float64Array(1)), Celsius);", NO_POINT],
  ["valueIn(fromQuantity(full.DeltaCelsius(1), full.Kelvin), Celsius);", NO_POINT],
  ["toQuantity(DeltaCelsius(1), full.Celsius);", NO_POINT],
  ["valueIn(Celsius(5), DeltaCelsius);", ["A point is no difference"]],
  ["lt(Celsius(5), DeltaCelsius(1));", ["point", "difference"]],
  ["const x: Temperature = DeltaCelsius(1);", ["TemperatureDifference"]],
  ["const f = <Q extends Quantity>(x: Q) => add(pow(x, 2), pow(x, 3));", ["Pow<Q"]],
  ["const f = <Q extends Quantity>(x: Q, t: Time): Mul<Q, Time> => div(x, t);", ["Mul<Q"]],
  ["track[0] = Second(1);", ["Length", "Time"]],
  ["track[0] = 1;", ["Length"]],
  ["track.fill(Second(1));", ["Length", "Time"]],
  ["track.set(Second(new Float64Array(1)));", ["Length", "Time"]],
  ["const x: Float64Array = track;", ["Length"]],
  ["const x: QuantityArray<Quantity> = track;", ["Length"]],
  ["Second(track);", ["Length"]],
  ["toQuantity(Second(1), full.Meter);", ["Length", "Time"]],
  ["fromQuantity(full.Second(1), full.Meter);", ["Length", "Time"]],
];
