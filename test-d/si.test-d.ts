import { CubicMeter, type Derived, Foot, Kilogram, Liter, Meter, Pound, type SI } from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const odd: SI<"kg m^3">;

expectType<SI<"kg m^3">>(Kilogram(1).mul(CubicMeter(2)));
expectType<Kilogram>(odd.div(CubicMeter(1)));
expectAssignable<Derived<"kg m^3">>(odd);
expectAssignable<SI<"m">>(Meter(1));
expectNotAssignable<SI<"m">>(Foot(1));
expectNotAssignable<SI<"kg m^3">>(Pound(1).mul(Liter(2)));
