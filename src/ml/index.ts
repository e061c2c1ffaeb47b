export type { Estimator } from "../../types/ml/estimator.js";
export type { PiGroup, PiTransformer } from "../../types/ml/groups.js";
export { enforceBounds } from "./bounds.js";
export { buckinghamPi } from "./buckingham-pi.js";
export { estimator } from "./estimator.js";
export { meanAbsoluteError, meanSquaredError, rootMeanSquaredError, rSquared } from "./metrics.js";
export { piTransformer } from "./pi-transformer.js";
