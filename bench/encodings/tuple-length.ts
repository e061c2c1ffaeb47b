/** A dimension as an object of nine numbers, in sixths, that are added by joining tuples of those lengths. */

type Axis = "kg" | "m" | "s" | "A" | "K" | "mol" | "cd" | "rad" | "bit";
type Exponents = Record<Axis, number>;

/** The benchmark fills this table by module augmentation. */
export interface Names {
  readonly "": never;
}

type Key<D extends Exponents> =
  `${D["kg"]},${D["m"]},${D["s"]},${D["A"]},${D["K"]},${D["mol"]},${D["cd"]},${D["rad"]},${D["bit"]}`;

type Named<D extends Exponents> = Key<D> extends keyof Names ? Names[Key<D>] : Quantity<D>;

type Tally<N, Marks extends 0[] = []> = Marks["length"] extends N ? Marks : Tally<N, [...Marks, 0]>;

type Negated<N extends number> = N extends 0
  ? 0
  : `${N}` extends `-${infer Size extends number}`
    ? Size
    : `-${N}` extends `${infer Negative extends number}`
      ? Negative
      : never;

type Plus<A, B> = [...Tally<A>, ...Tally<B>]["length"] & number;

type Minus<A, B> =
  Tally<A> extends [...Tally<B>, ...infer Rest]
    ? Rest["length"]
    : Tally<B> extends [...Tally<A>, ...infer Rest]
      ? Negated<Rest["length"]>
      : never;

type Sum<A extends number, B extends number> = B extends 0
  ? A
  : `${A}` extends `-${infer SizeA extends number}`
    ? `${B}` extends `-${infer SizeB extends number}`
      ? Negated<Plus<SizeA, SizeB>>
      : Minus<B, SizeA>
    : `${B}` extends `-${infer SizeB extends number}`
      ? Minus<A, SizeB>
      : Plus<A, B>;

type Count<Marks, Divisor extends unknown[], Seen extends 0[] = []> = Marks extends []
  ? Seen["length"]
  : Marks extends [...Divisor, ...infer Rest]
    ? Count<Rest, Divisor, [...Seen, 0]>
    : never;

type Share<E extends number, N> = `${E}` extends `-${infer Size extends number}`
  ? Negated<Count<Tally<Size>, Tally<N>>>
  : Count<Tally<E>, Tally<N>>;

type Product<A extends Exponents, B extends Exponents> = { [X in Axis]: Sum<A[X], B[X]> };
type Quotient<A extends Exponents, B extends Exponents> = { [X in Axis]: Sum<A[X], Negated<B[X]>> };
type Root<A extends Exponents, N> = { [X in Axis]: Share<A[X], N> };

interface Methods {
  mul<A extends Exponents, B extends Exponents>(this: { dimension: A }, other: { dimension: B }): Named<Product<A, B>>;
  div<A extends Exponents, B extends Exponents>(this: { dimension: A }, other: { dimension: B }): Named<Quotient<A, B>>;
  root<A extends Exponents, N extends 2 | 3>(this: { dimension: A }, degree: N): Named<Root<A, N>>;
}

export interface Quantity<D> extends Methods {
  readonly dimension: D;
}
