export type { Eigensystem } from "../../types/linalg.js";
export { eig } from "./eigensystem.js";
export { SingularMatrixError } from "./errors.js";
export { lstsq } from "./least-squares.js";
export { norm, trace } from "./measures.js";
export { cross, dot, matmul } from "./products.js";
export { det, inv, solve } from "./square-systems.js";
