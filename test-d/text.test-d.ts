import {
  type Acceleration,
  type AnyQuantity,
  type Celsius,
  type Force,
  fromJSON,
  Length,
  type Mass,
  type ParseOptions,
  parse,
  quantity,
  Temperature,
  TemperaturePoint,
  type Unit,
  unit,
  type Velocity,
} from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const text: string;
declare const either: "m" | "kg";
declare const pattern: `${string}/s`;

expectType<Unit<Force>>(unit("kg*m/s^2"));
expectType<Acceleration>(quantity(9.81, "m/s²"));
expectType<Velocity>(quantity("3", "kilometres per hour"));
expectType<Celsius>(quantity(20, "°C"));
expectType<Length | Mass>(quantity(1, either));
expectType<AnyQuantity>(quantity(1, text));
expectType<AnyQuantity>(quantity(1, pattern));
// @ts-expect-error: a typo
unit("kg*m/secnd");
// @ts-expect-error: one of the two is no unit
unit(text ? "m" : "metr");

expectType<Length>(parse(text, Length));
expectType<Length>(parse(text, Length, { locale: "de-DE" }));
expectType<Temperature>(parse(text, Temperature));
expectType<TemperaturePoint>(parse(text, TemperaturePoint));
expectType<AnyQuantity>(parse(text));
expectType<AnyQuantity>(parse(text, { exact: true }));
expectNotAssignable<Length>(parse("5 m"));
expectAssignable<ParseOptions>({ locale: "fr-FR", exact: true });
// @ts-expect-error: no such option
parse(text, Length, { language: "de" });

expectType<Length>(fromJSON(JSON.parse(text), Length));
expectType<AnyQuantity>(fromJSON(JSON.parse(text)));
// @ts-expect-error: nothing has checked the dimension
export const unchecked: Length = fromJSON(JSON.parse(text));
