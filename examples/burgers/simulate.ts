/**
 * Prints readings.csv. The readings are simulated: the initial and boundary values of the problem, with noise. None is
 * from the inside of the domain, and the solution is not consulted.
 */
import { Centimeter, KilometerPerHour, Meter, MeterPerSecond, Millisecond, Radian, Second } from "measurand";
import { toCSV } from "measurand/data";
import { arange, concatenate, full, round, sin, zeros } from "measurand/math";
import { createRandom } from "measurand/random";

const NOISE = KilometerPerHour(0.01);
const RESOLUTION = KilometerPerHour(0.001);

const places = arange(Centimeter(-100), Centimeter(101), Centimeter(2));
const times = arange(Millisecond(40), Second(1.01), Millisecond(40));

const position = concatenate([places, full(times.shape, Meter(-1)), full(times.shape, Meter(1))]);
const time = concatenate([zeros(places.shape, Millisecond), times, times]);
const start = sin(places.mul(Radian(Math.PI)).div(Meter(1))).mul(MeterPerSecond(-1));
const atWall = zeros(times.shape, MeterPerSecond);
const noise = createRandom(1).normal(KilometerPerHour(0), NOISE, { shape: position.shape });
const velocity = round(noise.add(concatenate([start, atWall, atWall])), RESOLUTION);

process.stdout.write(toCSV({ position, time, velocity }));
