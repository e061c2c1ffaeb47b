/** A dimension as a tuple of nine numbers, in sixths, that are added by looking them up in a table. */

type Exponents = readonly [number, number, number, number, number, number, number, number, number];

// The benchmark fills these four tables by module augmentation.
export interface Names {
  readonly "": never;
}
export interface Sums extends Record<number, Record<number, number>> {}
export interface Negatives extends Record<number, number> {}
export interface Shares extends Record<number, Record<number, number>> {}

type Key<D extends Exponents> = `${D[0]},${D[1]},${D[2]},${D[3]},${D[4]},${D[5]},${D[6]},${D[7]},${D[8]}`;

type Named<D extends Exponents> = Key<D> extends keyof Names ? Names[Key<D>] : Quantity<D>;

// Written out axis by axis, which takes fewer instantiations than a mapped type.
type Product<A extends Exponents, B extends Exponents> = [
  Sums[A[0]][B[0]],
  Sums[A[1]][B[1]],
  Sums[A[2]][B[2]],
  Sums[A[3]][B[3]],
  Sums[A[4]][B[4]],
  Sums[A[5]][B[5]],
  Sums[A[6]][B[6]],
  Sums[A[7]][B[7]],
  Sums[A[8]][B[8]],
];

type Through<Table extends Record<number, number>, D extends Exponents> = [
  Table[D[0]],
  Table[D[1]],
  Table[D[2]],
  Table[D[3]],
  Table[D[4]],
  Table[D[5]],
  Table[D[6]],
  Table[D[7]],
  Table[D[8]],
];

interface Methods {
  mul<A extends Exponents, B extends Exponents>(this: { dimension: A }, other: { dimension: B }): Named<Product<A, B>>;
  div<A extends Exponents, B extends Exponents>(
    this: { dimension: A },
    other: { dimension: B },
  ): Named<Product<A, Through<Negatives, B>>>;
  root<A extends Exponents, N extends 2 | 3>(this: { dimension: A }, degree: N): Named<Through<Shares[N], A>>;
}

export interface Quantity<D> extends Methods {
  readonly dimension: D;
}
