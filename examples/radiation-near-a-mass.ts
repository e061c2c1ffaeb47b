/** The energy that a hot surface radiates while a clock near a mass ticks: two axioms and a guard. */
import { Celsius, Joule, Kelvin, Kilogram, Meter, One, Power, Radian, Second, Time, Watt } from "measurand";
import { axiom, guard } from "measurand/axioms";
import { gravitationalConstant, speedOfLight } from "measurand/constants";
import { cos, max } from "measurand/math";

/** A second of far-away time, as it passes at a distance r from a mass M: √max(1 − 2GM/(rc²), 0). */
const DilatedSecond = axiom("s_far", Second)
  .context({ mass: Kilogram(0), radius: Meter([1]) })
  .scale(({ mass, radius }) => {
    const depth = gravitationalConstant
      .mul(mass)
      .mul(2)
      .div(radius.mul(speedOfLight.pow(2)));
    return max(One(1).sub(depth), 0).sqrt();
  });

/** The Stefan–Boltzmann constant in W/(m²·K⁴), to the ten digits that CODATA prints. */
const SIGMA = 5.670374419e-8;

/** What a square metre of black body radiates at an angle, σT⁴cos θ, on top of the detector's noise. */
const Radiated = axiom("W_rad", Joule.div(Second))
  .context({ temperature: Kelvin(300), angle: Radian(0), noise: Watt(0) })
  .scale(({ temperature, angle }) => SIGMA * temperature.mag ** 4 * cos(angle).mag)
  .shift(({ noise }) => noise);

const energyOf = guard([Time, Power], function energyOf(time, rate) {
  return time.mul(rate);
});

const duration = DilatedSecond(10, { mass: Kilogram(1e25), radius: Meter([1e7, 5e6, 1e6]) });
const power = Radiated(2.5, { temperature: Celsius(4726.85), angle: Radian(0.5), noise: Watt(1500) });

console.log(`${duration} is ${duration.to(Second)}`);
console.log(`${power} is ${power.to(Watt)}`);
console.log(`Together: ${energyOf(duration, power).to(Joule)}`);

try {
  // @ts-expect-error: tsc refuses the swap too.
  energyOf(power, duration);
} catch (error) {
  console.log(`Swapped: ${error}`);
}
