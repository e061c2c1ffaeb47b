// Which spelling counts, as the content mapper writes them. test/qts/ has the rest, in .qts files.
import { Meter, type MeterPerSecond, Second } from "measurand";
import * as Branded from "measurand/branded";
import type { Operators } from "measurand/types/operators";
import { expectType } from "tsd";

declare const operators: Operators;

expectType<bigint>(operators.binary(4n, 2n)((l, r, q, p, f, a, b) => [l / r, q.div(p), f.div(a, b)]));
expectType<MeterPerSecond>(
  operators.binary(Meter(4), Second(2))((l, r, q, p, f, a, b) => [l / r, q.div(p), f.div(a, b)]),
);
expectType<Branded.Velocity>(
  operators.binary(Branded.Meter(4), Branded.Second(2))((l, r, q, p, f, a, b) => [l / r, q.div(p), f.div(a, b)]),
);
