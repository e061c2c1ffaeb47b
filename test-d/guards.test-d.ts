import { Celsius, Kelvin, Kilometer, Length, Meter, Power, Second, Temperature, Time, Watt } from "measurand";
import { dispatch, guard, prepare, validator } from "measurand/axioms";
import { expectType } from "tsd";

const energyOf = guard([Time, Power], (duration, power) => duration.mul(power));
expectType<number>(energyOf(Second(1), Watt(1)).mag);
expectType<Float64Array>(energyOf(Second([1]), Watt(1)).mag);
// @ts-expect-error swapped
energyOf(Watt(1), Second(1));
// @ts-expect-error a point
guard([Temperature], (t) => t)(Celsius(1));
expectType<number>(guard([validator(Length).shape([])], (x) => x.mag)(Meter(1)));
expectType<Meter>(prepare([Meter, Kelvin], (m, k) => m * k, { returns: Meter })(Kilometer(1), Celsius(1)));

export class Heater {
  @guard([Time])
  run(duration: Time) {
    return duration.mul(Watt(900));
  }
}

const f = dispatch("f")
  .on([Length], (x) => x.toString())
  .on({ t: Time }, ({ t }) => t.shape.length);
expectType<string>(f(Meter(1)));
expectType<number>(f({ t: Second(1) }));
// @ts-expect-error no implementation
f(Watt(1));
