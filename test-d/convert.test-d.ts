import type { Decimal } from "decimal.js";
import { type ConvertOptions, type ConvertTo, convert, Foot, Kilogram, Meter } from "measurand";
import { expectType } from "tsd";

declare const text: string;
declare const options: ConvertOptions;

const conversion = convert(1, "m").to("cm");
expectType<ConvertTo<"raw", false>>(conversion);
expectType<number>(conversion.resolve());
expectType<number>(conversion.use({ decimals: 2 }).resolve());
expectType<string>(conversion.use({ format: "tag" }).use({ digits: 3 }).resolve());
expectType<string>(conversion.use({ format: "verbose", exact: true }).resolve());
expectType<Decimal>(conversion.use({ exact: true }).resolve());
expectType<number | string | Decimal>(conversion.use(options).resolve());
// @ts-expect-error: no such format
conversion.use({ format: "long" });

convert(90, "m").to("h");
convert(100, "C").to("F");
convert(1, text).to("kg");
convert(1, "m").to(text);
convert("5 ft 11 in").to("cm");
convert(1, Foot).to(Meter);
convert(Meter(1)).to("ft");
// @ts-expect-error: neither a length nor a time is a mass
convert(1, "m").to("kg");
// @ts-expect-error: the quantity's dimension is known
convert(Meter(1)).to(Kilogram);
// @ts-expect-error: kinds
convert(1, "Gy").to("Sv");
// @ts-expect-error: a difference is no point
convert(1, "Δ°C").to("°F");
