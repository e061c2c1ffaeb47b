export { arbitraryDimension } from "./dimensions.js";
export { matchers, type QuantityMatchers } from "./matchers.js";
export { arbitraryAngle, arbitraryArrayQuantity, arbitraryQuantity } from "./quantities.js";
export { arbitraryUnitSystem } from "./systems.js";
export { arbitraryDerivedUnit, arbitraryUnit } from "./units.js";
