/** A dimension as its signature, "kg m^2 s^-2": measurand's own calculus, with no more around it than the others have. */
import type { Power, Product, Quotient } from "measurand/types/signature";

/** The benchmark fills this table by module augmentation. */
export interface Names {
  readonly "": never;
}

type Named<D extends string> = D extends keyof Names ? Names[D] : Quantity<D>;

interface Methods {
  mul<A extends string, B extends string>(this: { dimension: A }, other: { dimension: B }): Named<Product<A, B>>;
  div<A extends string, B extends string>(this: { dimension: A }, other: { dimension: B }): Named<Quotient<A, B>>;
  root<A extends string, N extends 2 | 3>(this: { dimension: A }, degree: N): Named<Power<A, "1", `${N}`>>;
}

export interface Quantity<D> extends Methods {
  readonly dimension: D;
}
