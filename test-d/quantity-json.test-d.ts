import { type AnyQuantity, Celsius, Meter, type QuantityJSON } from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

expectType<QuantityJSON>(Meter(1).toJSON());
expectType<QuantityJSON>(Celsius(1).toJSON());

expectAssignable<QuantityJSON>({ measurand: 1 as const, mag: "NaN", unit: "m" });
expectAssignable<QuantityJSON>({ measurand: 1 as const, mag: 0.1, exact: "0.1", unit: "Hz", kind: "frequency" });
expectNotAssignable<QuantityJSON>({ measurand: 2 as const, mag: 1, unit: "m" });
expectNotAssignable<QuantityJSON>({ measurand: 1 as const, mag: 1 });
expectNotAssignable<AnyQuantity>(Meter(1).toJSON());
