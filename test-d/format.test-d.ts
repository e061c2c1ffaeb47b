import { Celsius, DecibelMilliwatt, Foot, type FormatOptions, format, Inch, Meter, parse, Second } from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const outside: string;

expectType<string>(format(Meter(1).div(Second(2))));
expectType<string>(format(Celsius(20), { style: "long" }));
expectType<string>(format(DecibelMilliwatt(3), { decimals: 1 }));
expectType<string>(format(parse(outside), { locale: "de-DE", digits: 3, prefix: "auto" }));
expectType<string>(format(0.5));

expectAssignable<FormatOptions>({ mixed: [Foot, Inch] as const, simplify: undefined });
expectNotAssignable<FormatOptions>({ style: "short" });
expectNotAssignable<FormatOptions>({ prefix: true });
expectNotAssignable<FormatOptions>({ mixed: ["ft", "in"] });
expectNotAssignable<FormatOptions>({ mixed: [Foot(1)] });

// @ts-expect-error: a unit is no quantity
format(Meter);
// @ts-expect-error: a misspelled option
format(Meter(1), { digit: 3 });
