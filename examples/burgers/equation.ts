/** Burgers' equation, u_t + u u_x = ν u_xx. tsc checks the dimension of every term. */
import type { Acceleration, KinematicViscosity, Length, Time, Velocity } from "measurand";
import { grad, type Tensor, valueAndGrad, vmap } from "measurand/jax";

/** The velocity at one place and time. */
export type Flow = (x: Length<Tensor>, t: Time<Tensor>) => Velocity<Tensor>;

export interface Sides {
  readonly inertia: Acceleration<Tensor>;
  readonly friction: Acceleration<Tensor>;
}

/** The equation's two sides, as a function of many places and times. They are equal where `flow` solves it. */
export function burgers(flow: Flow, viscosity: KinematicViscosity) {
  return vmap((x: Length<Tensor>, t: Time<Tensor>): Sides => {
    const [u, [ux, ut]] = valueAndGrad(flow, { argnums: [0, 1] })(x, t);
    const uxx = grad(grad(flow))(x, t);
    return { inertia: ut.add(u.mul(ux)), friction: uxx.mul(viscosity) };
  });
}
