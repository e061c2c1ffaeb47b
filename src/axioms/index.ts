export type { Axiom, Bounds, Config } from "../../types/axioms.js";
export type { Check, GuardOptions } from "../../types/guards.js";
export { axiom, bounded } from "./axiom.js";
export { withConfig } from "./config.js";
export { guard } from "./guard.js";
export { DispatchError, ValidationError } from "./guard-errors.js";
export { prepare } from "./prepare.js";
export { DevicePixel, Em, gauge, Mach } from "./units.js";
