export type { Equivalence } from "../../types/equivalence.js";
export type { UnitSystem } from "../../types/systems.js";
export { atomic, cgs, galactic, imperial, planck, si, solarSystem } from "./built-in.js";
export { distanceFromModulus, distanceFromParallax, modulusFromDistance, parallaxFromDistance } from "./distance.js";
export { equivalent, massEnergy, spectral, thermalEnergy } from "./equivalence.js";
export { decompose, unitSystem } from "./system.js";
