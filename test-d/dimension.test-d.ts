import { type AnyQuantity, type Dimension, Knot, Length, Mass, Meter, type Quantity, Velocity } from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

expectAssignable<Dimension>(Length);
expectAssignable<Dimension<Length>>(Length);
expectNotAssignable<Dimension<Length>>(Mass);
expectNotAssignable<Dimension>(Meter);

expectType<Dimension>(Meter.dimension);
expectType<string>(Velocity.signature);
expectType<boolean>(Velocity.equals(Meter.dimension));

const checked = <Q extends Quantity>(q: AnyQuantity, dimension: Dimension<Q>): Q => q.as(dimension);
expectType<Velocity>(checked(Knot(1), Velocity));

// @ts-expect-error: `as` crosses kinds, not dimensions
Meter(1).as(Mass);
// @ts-expect-error: `is` takes a dimension, not a unit
Meter(1).is(Meter);
// @ts-expect-error: a dimension makes no quantities
Length(1);
