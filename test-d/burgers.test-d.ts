import type { Acceleration, DynamicViscosity, KinematicViscosity, Length, One, Time } from "measurand";
import { grad, residualLoss, type Tensor } from "measurand/jax";
import { expectAssignable } from "tsd";
import { burgers, type Flow, type Sides } from "../examples/burgers/equation.js";

declare const flow: Flow;
declare const x: Length<Tensor>;
declare const t: Time<Tensor>;
declare const nu: KinematicViscosity;
declare const mu: DynamicViscosity;
declare const scale: Acceleration;

const u = flow(x, t);
const ut = grad(flow, { argnums: 1 })(x, t);
const ux = grad(flow)(x, t);
const uxx = grad(grad(flow))(x, t);
const inertia = ut.add(u.mul(ux));

expectAssignable<One<Tensor>>(residualLoss(inertia, uxx.mul(nu), { scale }));
// @ts-expect-error ν is dropped.
residualLoss(inertia, uxx, { scale });
// @ts-expect-error ν is a bare number.
residualLoss(inertia, uxx.mul(0.01 / Math.PI), { scale });
// @ts-expect-error A derivative is dropped.
residualLoss(inertia, ux.mul(nu), { scale });
// @ts-expect-error u is dropped from the advection.
ut.add(ux);

expectAssignable<Sides>({ inertia, friction: uxx.mul(nu) });
// @ts-expect-error ν is dropped from what equation.ts returns.
export const withoutViscosity: Sides = { inertia, friction: uxx };

burgers(flow, nu)(x, t);
// @ts-expect-error The viscosity is the dynamic one.
burgers(flow, mu);
// @ts-expect-error The place and the time are swapped.
burgers(flow, nu)(t, x);
