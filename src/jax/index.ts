export type { Tensor } from "../../types/array.js";
export type { Derivative } from "../../types/jax/transforms.js";
export { curl, divergence, laplacian } from "./fields.js";
export { grad, valueAndGrad } from "./grad.js";
export { hessian, jacobian } from "./jacobian.js";
export { jit } from "./jit.js";
export { assemble, residualLoss } from "./networks.js";
export { dispose, fromJax, tensor, tidy, toJax } from "./tensor.js";
export { vmap } from "./vmap.js";
