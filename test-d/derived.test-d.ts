import { Acre, CubicMeter, type Derived, Kilogram, Knot, Liter, type Mass, Pound, type Velocity } from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const odd: Derived<"kg m^3">;

expectType<Derived<"kg m^3">>(Pound(1).mul(Liter(2)));
expectType<Mass>(odd.div(CubicMeter(1)));
expectAssignable<Derived<"kg m^3">>(Kilogram(1).mul(CubicMeter(2)));

// A signature that has a name is the same type as the named one.
expectAssignable<Derived<"m s^-1">>(Knot(1));
expectAssignable<Velocity>(odd.div(odd).mul(Knot(1)) satisfies Derived<"m s^-1">);

expectNotAssignable<Derived<"kg m^2">>(odd);
// @ts-expect-error: the exponents differ
odd.add(Pound(1).mul(Acre(1)));
