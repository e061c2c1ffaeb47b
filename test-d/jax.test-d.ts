import {
  type Acceleration,
  type Area,
  Celsius,
  type CubicMeter,
  type DeltaCelsius,
  type Div,
  type Energy,
  type Force,
  Kelvin,
  Kilogram,
  Kilometer,
  type Length,
  type Mass,
  Meter,
  MeterPerSecond,
  type MeterPerSecondSquared,
  Newton,
  type One,
  type PerSecond,
  type Pow,
  type Quantity,
  type ScalarOf,
  Second,
  type SquareMeter,
  type Temperature,
  type Time,
  type Velocity,
} from "measurand";
import {
  assemble,
  curl,
  type Derivative,
  divergence,
  grad,
  hessian,
  jacobian,
  jit,
  laplacian,
  residualLoss,
  type Tensor,
  tensor,
  toJax,
  valueAndGrad,
  vmap,
} from "measurand/jax";
import { dot, matmul, norm } from "measurand/linalg";
import { filter, max, mean, slice, stack, std, sum, tanh, where } from "measurand/math";
import { expectAssignable, expectType } from "tsd";

const x = tensor(Meter([1, 2]));
const t = tensor(Second([1, 2]));

// Tensors have the algebra of all quantities, and a tensor beside anything gives a tensor.
expectType<Meter<Tensor>>(x);
expectType<One<Tensor>>(tensor(2));
expectType<MeterPerSecond<Tensor>>(x.div(t));
expectType<MeterPerSecond<Tensor>>(Meter([1, 2]).div(t));
expectType<Meter<Tensor>>(Meter(1).add(x));
expectType<Meter<Tensor>>(x.add(Meter(new Float32Array(2))));
expectType<Kilometer<Tensor>>(x.to(Kilometer));
expectType<Second<Tensor>>(Second(x.in(Meter)));
expectType<DeltaCelsius<Tensor>>(std(tensor(Celsius([1, 2]))));
expectType<One<Tensor>>(x.lt(Meter(1)));
expectType<One<Tensor>>(tanh(x.div(Meter(1))));
expectType<Meter<Tensor>>(where(x.lt(Meter(1)), Meter(0), Meter(1)));
expectType<Meter<Tensor>>(sum(x));
expectType<Meter<Tensor>>(max(x));
expectType<Meter<Tensor>>(norm(x));
expectType<Meter<Tensor>>(stack([Meter(1), slice(x, 0)]));
expectType<SquareMeter<Tensor>>(dot(Meter([1, 2]), x));
expectType<SquareMeter<Tensor>>(matmul(x, x));
expectType<Meter>(x.at(0));
expectType<Promise<Meter<Float64Array>>>(x.toQuantity());
expectType<Promise<Meter>>(Meter(1).toQuantity());
// @ts-expect-error
x.add(t);
// @ts-expect-error
tensor(Celsius(20)).mul(2);
// @ts-expect-error A result's size cannot depend on a tensor's values.
filter(x, [true, false]);
// @ts-expect-error
toJax(x, Second);
// @ts-expect-error
export const notANumber: number = toJax(x, Meter);

const average = <M extends Float64Array | Tensor>(lengths: Length<M>): Length<ScalarOf<M>> => mean(lengths);
expectType<Length>(average(Meter([1])));
expectType<Length<Tensor>>(average(x));

// Derivatives.
const cube = (side: Length<Tensor>) => side.pow(3);
expectType<Area<Tensor>>(grad(cube)(Kilometer(2)));
expectType<Area<Tensor>>(vmap(grad(cube))(Kilometer([1, 2])));
expectType<Length<Tensor>>(jit(vmap(grad(grad(cube))))(x));
expectType<Length<Tensor>>(hessian(cube)(x));
expectType<[CubicMeter<Tensor>, SquareMeter<Tensor>]>(valueAndGrad((side: Meter<Tensor>) => side.pow(3))(x));
expectType<MeterPerSecond<Tensor>>(null as never as Derivative<Meter, Second>);
expectType<Promise<Quantity<Float64Array>>>(vmap(grad((side) => side.pow(3)))(tensor(Kilometer([1]))).toQuantity());
// @ts-expect-error
grad(cube)(Second(1));
// @ts-expect-error A function of metres cannot take kilometres.
grad((side: Meter<Tensor>) => side.pow(3))(Kilometer(1));
// @ts-expect-error
grad((side: Length) => side.pow(3));
// @ts-expect-error
grad((factor: number) => x.mul(factor));
// @ts-expect-error
grad(cube, { argnums: 1 });
// @ts-expect-error
grad((side: Length<Tensor>) => [side]);

const kinetic = (m: Mass<Tensor>, v: Velocity<Tensor>) => m.mul(v.pow(2)).div(2);
const [byMass, bySpeed] = grad(kinetic, { argnums: [0, 1] })(Kilogram(1), MeterPerSecond(2));
expectAssignable<Pow<Velocity<Tensor>, 2>>(byMass);
expectAssignable<Div<Energy<Tensor>, Velocity>>(bySpeed);
expectAssignable<Mass<Tensor>>(hessian(kinetic, { argnums: 1 })(Kilogram(1), MeterPerSecond(2)));

interface State {
  readonly position: Meter<Tensor>;
  readonly times: Second<Tensor>[];
  readonly label: string;
}
const slopes = grad((state: State) => state.position)({ position: Meter(1), times: [t], label: "a" });
expectType<One<Tensor>>(slopes.position);
expectType<MeterPerSecond<Tensor>[]>(slopes.times);
expectType<string>(slopes.label);
expectType<MeterPerSecondSquared<Tensor>>(jacobian((time: Second<Tensor>) => ({ v: x.div(time) }))(t).v);
expectType<Meter<Tensor>>(jit((_: Time<Tensor>, count: number) => Meter(count))(t, 2));
// @ts-expect-error
jit((_: { inner: Mass[] }) => x);

// A point's change is a difference.
declare const warmth: (place: Meter<Tensor>) => Celsius<Tensor>;
expectAssignable<Div<Temperature<Tensor>, Length>>(grad(warmth)(x));
expectAssignable<Div<Temperature<Tensor>, Area>>(laplacian(warmth)(x));

declare const flow: (time: Second<Tensor>, place: Meter<Tensor>) => MeterPerSecond<Tensor>;
expectType<PerSecond<Tensor>>(divergence(flow, { argnums: 1 })(t, x));
expectType<PerSecond<Tensor>>(curl(flow, { argnums: 1 })(t, x));
// @ts-expect-error
curl((place: Meter<Tensor>[]) => stack(place));

// Features and losses.
expectType<One<Tensor>>(assemble({ x, t }, { x: Kilometer, t: Second(2) }));
expectType<One<Tensor>>(assemble([Celsius(20), 3], [{ min: Celsius(0), max: Kelvin(400) }, 10]));
// @ts-expect-error
assemble({ x, t }, { x: Meter, t: Meter(1) });
// @ts-expect-error
assemble([x, t], [Meter, { min: Second(0), max: Meter(1) }]);
// @ts-expect-error
assemble({ x }, { x: Meter, t: Second });
// @ts-expect-error
assemble({ air: Celsius(20) }, { air: Celsius(100) });

declare const acceleration: Acceleration<Tensor>;
expectType<One<Tensor>>(residualLoss(acceleration.mul(Kilogram(1)), Newton(2), { scale: Newton(1) }));
expectType<Pow<Force<Tensor>, 2>>(residualLoss(acceleration.mul(Kilogram(1)), Newton(2)));
expectType<One<Tensor>>(residualLoss(tensor(1), 0));
// @ts-expect-error
residualLoss(acceleration, Newton(2));
// @ts-expect-error
residualLoss(acceleration, 0);
// @ts-expect-error
residualLoss(x, x, { scale: Second(1) });
