import {
  type Area,
  Celsius,
  type Derived,
  type Dimensionless,
  Foot,
  Inch,
  type Kelvin,
  Kilogram,
  Kilometer,
  type Length,
  Meter,
  One,
  type Quantity,
  type Second,
  type SI,
  type SquareMeter,
  type Unit,
  type Velocity,
} from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare function valueOfType<T>(): T;

expectAssignable<Length>(Kilometer(1));
expectNotAssignable<Meter>(Kilometer(1));
expectNotAssignable<Meter>(valueOfType<Length>());
expectNotAssignable<Length>(Kilogram(1));

// Subtyping: a dimension with more axes, or with none, is no subtype.
expectNotAssignable<Length>(valueOfType<Velocity>());
expectNotAssignable<Velocity>(valueOfType<Length>());
expectNotAssignable<Length>(One(1));
expectNotAssignable<Dimensionless>(Meter(1));
expectNotAssignable<Length>(valueOfType<Derived<string>>());
expectNotAssignable<Length>({ mag: 1, unit: Meter });
expectNotAssignable<number>(One(1));
expectNotAssignable<(q: Quantity) => void>((q: Length) => q.in(Meter));

// Unions.
const either = valueOfType<Meter | Second>();
expectNotAssignable<Length>(either);
expectNotAssignable<Length>(valueOfType<Derived<"m" | "s">>());
expectNotAssignable<Derived<"m" | "s">>(Meter(1));
expectType<SquareMeter | SI<"m s">>(Meter(1).mul(either));
const customary = valueOfType<Foot | Inch>();
expectType<Meter>(Meter(1).add(customary));
expectType<Area>(Meter(1).mul(customary));
expectType<Area>(customary.mul(Meter(1)));
expectType<Foot | Inch>(customary.neg());
expectType<Foot | Inch>(customary.add(Meter(1)));
expectType<Meter>(customary.to(Meter));
expectType<Foot | Inch>(Meter(1).to(Math.random() < 0.5 ? Foot : Inch));

const warmth = valueOfType<Kelvin | Celsius>();
// @ts-expect-error: it may be a point
warmth.mul(2);
// @ts-expect-error: it may be a point
Meter(1).div(warmth);
// @ts-expect-error: it may be a point
warmth.neg();
// @ts-expect-error: both may be points
Celsius(1).add(warmth);
// @ts-expect-error: both may be points
warmth.add(Celsius(1));
// @ts-expect-error: it may be a time
either.to(Meter);
// @ts-expect-error: the exponent may be out of range
valueOfType<Meter | SI<"m^20">>().pow(2);
// @ts-expect-error: it may be a time
Meter(1).add(either);
// @ts-expect-error: it may be a time
either.add(Meter(1));
// @ts-expect-error: the two may differ
either.add(either);
// @ts-expect-error: the two may differ
either.lt(either);
// @ts-expect-error: the unit may be of time
Meter(1).to(valueOfType<Unit<Meter> | Unit<Second>>());
// @ts-expect-error: the unit may be of time
Meter(1).to(valueOfType<Unit<Meter | Second>>());
// @ts-expect-error: it may be a time
Meter(1).add(valueOfType<Derived<"m" | "s">>());

// Never.
expectNotAssignable<Length>(valueOfType<Derived<never>>());
expectNotAssignable<Derived<never>>(Meter(1));
// @ts-expect-error: no dimension is not every dimension
Meter(1).add(valueOfType<Derived<never>>());
// @ts-expect-error: no dimension is not every dimension
valueOfType<Derived<never>>().add(Meter(1));
// @ts-expect-error: no dimension is not every dimension
valueOfType<Derived<never>>().to(Meter);
