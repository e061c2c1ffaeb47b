import {
  Celsius,
  DecibelMilliwatt,
  DeltaCelsius,
  Foot,
  Inch,
  Joule,
  Length,
  Meter,
  Millimeter,
  Percent,
  type Quantity,
  Second,
  type Unit,
} from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const unknown: Quantity;

expectAssignable<Quantity>(Meter(1));
expectAssignable<Quantity>(Joule(1));
expectAssignable<Quantity>(DeltaCelsius(1));
expectNotAssignable<Quantity>(Celsius(1));
expectNotAssignable<Quantity>(DecibelMilliwatt(1));
expectNotAssignable<Quantity>(1);

expectType<Quantity>(unknown.mul(Meter(1)));
expectType<Length>(unknown.as(Length));

expectType<Foot>(Foot(1).add(Meter(1)));
expectType<Foot>(Foot(1).sub(Meter(1)).mod(Inch(1)).neg().abs());
expectType<Percent>(Percent(1).add(2));
expectType<Inch>(Foot(1).to(Inch));
expectType<number>(Foot(1).in(Inch));
expectType<number>(Foot(1).compare(Inch(1)));
expectType<boolean>(Foot(1).closeTo(Inch(12), Millimeter(1)));
expectType<Unit<Foot>>(Foot(1).unit);

// @ts-expect-error: the dimension is unknown
Meter(1).add(unknown);
// @ts-expect-error: a plain number is no length
Meter(1).sub(1);
// @ts-expect-error: a length and a time have no order
Meter(1).gte(Second(1));
// @ts-expect-error: a length has no value in seconds
Meter(1).in(Second);
// @ts-expect-error: the tolerance is of another dimension
Meter(1).closeTo(Meter(1), Second(1));
// @ts-expect-error: quantities are immutable
Meter(1).mag = 2;
// @ts-expect-error: operators do not work on quantities
Meter(1) + Meter(1);
