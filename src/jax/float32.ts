/**
 * Keeps float32 work clear of a fault in jax-js 0.1.25. Its WebAssembly SIMD code can give a wrong sum for a kernel that
 * fuses a product with a reduction, where the result has three axes and the factors are broadcast along different ones.
 * So such a product has four axes. Work that is not fused is right, as is all float64.
 */
import { defaultDevice, makeJaxpr } from "@jax-js/jax";
import { np, type Raw } from "./raw.js";

type Jaxpr = ReturnType<ReturnType<typeof makeJaxpr>>["jaxpr"]["jaxpr"];

const UNSAFE_AXES = 4;

/** The most axes longer than 1 that a float32 value of the program has, or −1 if it has no such value. */
function mostAxes({ eqns }: Jaxpr): number {
  let most = -1;
  for (const { outBinders, params } of eqns) {
    if (params.jaxpr) most = Math.max(most, mostAxes(params.jaxpr));
    for (const { aval } of outBinders) {
      if (aval.dtype === np.float32) most = Math.max(most, aval.shape.filter((length) => length > 1).length);
    }
  }
  return most;
}

/** Traces `compiled`, borrowing the arguments. Gives a test of whether a call with such arguments may be fused. */
export function fusible(compiled: (raws: Raw[]) => Raw[], example: Raw[]): (raws: readonly Raw[]) => boolean {
  const { jaxpr } = makeJaxpr(compiled)(example);
  const axes = defaultDevice() === "wasm" ? mostAxes(jaxpr.jaxpr) : -1;
  jaxpr.dispose();
  // A transformation around the call may add any number of axes.
  return (raws) => axes < 0 || (axes < UNSAFE_AXES && raws.every((raw) => raw instanceof np.Array));
}

/** jax-js's own product is always fused, and `vmap` adds axes to it. The operands are of one dtype. */
export function matmul(a: Raw, b: Raw): Raw {
  if (a.dtype !== np.float32 || (a instanceof np.Array && b instanceof np.Array)) return np.matmul(a, b);
  return b.ndim === 1 ? a.mul(b).sum(-1) : np.expandDims(a, -1).mul(b).sum(-2);
}
