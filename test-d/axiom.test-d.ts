import {
  Celsius,
  DeltaCelsius,
  Kelvin,
  Kilogram,
  type Length,
  Meter,
  MeterPerSecond,
  Second,
  type TemperaturePoint,
  type Unit,
  type Velocity,
} from "measurand";
import { axiom, bounded, Mach, withConfig } from "measurand/axioms";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

const single = new Float32Array(2);

expectType<Velocity>(Mach(2));
expectType<Velocity>(Mach(2, { temperature: Celsius(-56.5) }));
expectNotAssignable<MeterPerSecond>(Mach(2));
expectAssignable<Unit<Velocity>>(Mach);
expectType<TemperaturePoint>(axiom("°Ré", Celsius).scale(() => 1.25)(80));

// An array in the reading or the context makes an array.
expectType<Velocity<Float64Array>>(Mach([1, 2]));
expectType<Velocity<Float64Array>>(Mach(1, { temperature: Kelvin([1, 2]) }));
expectType<Velocity<Float32Array>>(Mach(1, { temperature: Kelvin(single) }));
expectType<Velocity<Float64Array>>(Mach(single, { temperature: Kelvin([1, 2]) }));
const Row = axiom("row", Meter).context({ pitch: Meter([1]), count: 1 });
expectType<Length<Float64Array>>(Row(1));
expectType<Length>(Row(1, { pitch: Meter(2), count: 2 }));
expectType<Length<Float64Array>>(axiom("rows", Row)(1, { count: 2 }));

expectType<Velocity>(MeterPerSecond(1).to(Mach));
expectType<number>(MeterPerSecond(1).in(Mach.with({ temperature: Celsius(0) })));
expectType<Float64Array>(MeterPerSecond(1).in(Mach.with({ temperature: Kelvin([1]) })));
expectType<Velocity<Float64Array>>(MeterPerSecond(1).to(Mach.with({ temperature: Kelvin([1]) })));

Mach.scale(({ temperature }) => {
  expectType<Kelvin>(temperature);
  return 1;
});

// @ts-expect-error
Mach(2, { temperatur: Kelvin(1) });
// @ts-expect-error
Mach(2, { temperature: Kelvin(1), pressure: 1 });
// @ts-expect-error
Mach(2, { temperature: Kilogram(1) });
// @ts-expect-error
Mach.with({ temperature: 300 });
// @ts-expect-error
axiom("x", Meter).context({ t: Celsius(0) })(1, { t: DeltaCelsius(1) });
// @ts-expect-error
Mach.context({ temperature: Kelvin(1) });
// @ts-expect-error
Mach.scale(() => Meter(1));
// @ts-expect-error
Mach.shift(() => Second(1));
// @ts-expect-error
Mach.bound({ min: 0 });
// @ts-expect-error
Second(1).to(Mach);

expectType<Celsius>(bounded(Celsius, { min: Kelvin(0) })(20));
// @ts-expect-error
bounded(Celsius, { min: Meter(0) });

expectType<Promise<number>>(withConfig({ bounds: "warn" }, async () => Number(1)));
// @ts-expect-error
withConfig({ bounds: "loud" }, () => 1);
