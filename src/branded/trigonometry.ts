/** Functions to and from angles, which are held in radians. */
import type { AddRadians, Compare, DropRadians, OfAngle, OfPureNumber } from "../../types/branded-functions.js";
import type { Angle } from "../../types/generated/branded.js";

/** The sine of an angle, or of a pure number of radians. */
export const sin = ((x: number) => Math.sin(x)) as OfAngle;

/** The cosine of an angle, or of a pure number of radians. */
export const cos = ((x: number) => Math.cos(x)) as OfAngle;

/** The tangent of an angle, or of a pure number of radians. */
export const tan = ((x: number) => Math.tan(x)) as OfAngle;

/** The angle that has this sine. */
export const asin: OfPureNumber<Angle> = (x) => Math.asin(x) as Angle;

/** The angle that has this cosine. */
export const acos: OfPureNumber<Angle> = (x) => Math.acos(x) as Angle;

/** The angle that has this tangent. */
export const atan: OfPureNumber<Angle> = (x) => Math.atan(x) as Angle;

/** The direction of the point (x, y), given as `y` and then `x`. */
export const atan2 = ((y: number, x: number) => Math.atan2(y, x)) as Compare<Angle>;

/** Leaves out any angle: `dropRadians(mul(omega, radius))` is a velocity. */
export const dropRadians = ((x: number) => x) as DropRadians;

/** Multiplies by one radian: `addRadians(div(speed, radius))` is an angular velocity. */
export const addRadians = ((x: number) => x) as AddRadians;
