import {
  type Area,
  Celsius,
  type Energy,
  Foot,
  Knot,
  type Length,
  type Magnitude,
  type Mass,
  Meter,
  MeterPerSecondSquared,
  type Mul,
  Pound,
  type Quantity,
  Second,
  type SquareMeter,
  type Velocity,
} from "measurand";
import { expectType } from "tsd";

const square = <Q extends Quantity>(x: Q) => x.mul(x);

function lerp<Q extends Quantity>(a: Q, b: Q, t: number): Q {
  return a.add(b.sub(a).mul(t));
}

function integrate<X extends Quantity, Y extends Quantity>(f: (x: X) => Y, from: X, to: X): Mul<Y, X> {
  const dx = to.sub(from).div(100);
  let sum = f(from).mul(dx);
  for (let i = 1; i < 100; i++) sum = sum.add(f(from.add(dx.mul(i))).mul(dx));
  return sum;
}

function kineticEnergy<M extends Magnitude>(m: Mass<M>, v: Velocity<M>): Energy<M> {
  return m.mul(v.pow(2)).div(2);
}

const aMeterLonger = <Q extends Length>(length: Q): Q => length.add(Meter(1));
const larger = <Q extends Quantity>(a: Q, b: Q): Q => (a.gt(b) ? a : b);

declare const masses: Mass<Float64Array>;
declare const speeds: Velocity<Float64Array>;

expectType<SquareMeter>(square(Meter(2)));
expectType<Area>(square(Foot(2)));
expectType<Meter>(lerp(Meter(1), Meter(2), 0.5));
expectType<Length>(lerp<Length>(Meter(1), Foot(2), 0.5));
expectType<Meter>(integrate((t: Second) => MeterPerSecondSquared(9.81).mul(t), Second(0), Second(1)));
expectType<Energy>(kineticEnergy(Pound(1), Knot(1)));
expectType<Energy<Float64Array>>(kineticEnergy(masses, speeds));
expectType<Foot>(aMeterLonger(Foot(1)));
expectType<Second>(larger(Second(1), Second(2)));

// @ts-expect-error: the ends differ
lerp(Meter(1), Second(1), 0.5);
// @ts-expect-error: a point cannot be squared
square(Celsius(1));
// @ts-expect-error: two type parameters may be of different dimensions
export const sumOfAny = <A extends Quantity, B extends Quantity>(a: A, b: B) => a.add(b);
// @ts-expect-error: not every quantity is a length
export const lengthened = <Q extends Quantity>(q: Q) => q.add(Meter(1));
// @ts-expect-error: a square is not of its root's dimension
export const squared = <Q extends Quantity>(q: Q): Q => q.mul(q);
