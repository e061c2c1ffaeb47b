import { Decibel, type Derived, type Dimensionless, Kilogram, Meter, type One, Pound } from "measurand";
import { expectNotAssignable, expectType } from "tsd";

declare const cost: Derived<"[money]">;
declare const width: Derived<"[pixel]">;

expectType<Derived<"kg^-1 [money]">>(cost.div(Kilogram(1)));
expectType<Derived<"[money]">>(cost.div(Kilogram(1)).mul(Pound(3)));
expectType<One>(cost.div(cost));
expectType<Derived<"[pixel]^2">>(width.pow(2));
expectType<Derived<"[pixel]^1/2">>(width.sqrt());

// One dimension has one spelling, in whatever order it was built.
expectType<Derived<"[money] [pixel]">>(cost.mul(width));
expectType<Derived<"[money] [pixel]">>(width.mul(cost));
expectType<Derived<"m [gain] [money]^-1 [pixel]">>(width.div(cost).mul(Decibel(1)).mul(Meter(1)));

expectNotAssignable<Dimensionless>(cost);
// @ts-expect-error: money and pixels
cost.add(width);
// @ts-expect-error: past ±24
cost.pow(25);
