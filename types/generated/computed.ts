// Generated from catalogue/ by `npm run generate`. Do not edit.
import type { Measured } from "../quantity.js";

export interface Energy<M = number> extends Measured<"kg m^2 s^-2", string, "none", "plain", M> {}
export interface Joule<M = number> extends Measured<"kg m^2 s^-2", "SI", "none", "plain", M> {}
