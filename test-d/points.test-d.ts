import {
  BarGauge,
  Celsius,
  DeltaCelsius,
  DeltaFahrenheit,
  type DeltaPsi,
  Fahrenheit,
  JoulePerKelvin,
  Kelvin,
  Meter,
  type Pressure,
  PsiGauge,
  type Temperature,
  TemperatureDifference,
  type TemperaturePoint,
  type ThermalConductance,
  type Unit,
  Watt,
} from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const anyScale: TemperaturePoint;
declare const rise: TemperatureDifference;

expectType<DeltaCelsius>(Celsius(20).sub(Fahrenheit(50)));
expectType<DeltaFahrenheit>(Fahrenheit(50).sub(Celsius(20)));
expectType<Celsius>(Celsius(20).add(DeltaFahrenheit(9)));
expectType<Celsius>(Celsius(20).sub(DeltaCelsius(5)));
expectType<Celsius>(Celsius(20).add(Kelvin(5)));
expectType<Fahrenheit>(DeltaCelsius(5).add(Fahrenheit(50)));
expectType<DeltaPsi>(PsiGauge(32).sub(BarGauge(2)));
expectType<boolean>(Celsius(20).lt(Kelvin(300)));
expectType<Kelvin>(anyScale.to(Kelvin).mul(2));
expectType<Kelvin>(rise.add(anyScale).to(Kelvin));
expectType<Unit<ThermalConductance>>(Watt.div(Fahrenheit));

expectAssignable<TemperaturePoint>(Kelvin(1));
expectAssignable<TemperatureDifference>(Kelvin(1));
expectNotAssignable<Temperature>(Celsius(1));
expectNotAssignable<TemperatureDifference>(Celsius(1));
expectNotAssignable<TemperaturePoint>(DeltaCelsius(1));
expectNotAssignable<Pressure>(PsiGauge(1));

// @ts-expect-error: two points
Celsius(20).add(Celsius(20));
// @ts-expect-error: the kelvin may be a point or a difference
Celsius(20).sub(Kelvin(5));
// @ts-expect-error: a point in a product
JoulePerKelvin(1).mul(Celsius(20));
// @ts-expect-error: it may be a point
anyScale.mul(2);
// @ts-expect-error: a difference is no point
DeltaCelsius(5).to(Celsius);
// @ts-expect-error: a point is no difference
Celsius(5).as(TemperatureDifference);
// @ts-expect-error: it may be a point
anyScale.as(TemperatureDifference);
// @ts-expect-error: the sum is a temperature, whatever its role
rise.add(anyScale).to(Meter);
