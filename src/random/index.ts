export type { Random } from "../../types/random.js";
export { createRandom } from "./generator.js";
