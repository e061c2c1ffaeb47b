/** The whole-number solutions of homogeneous linear equations, as a basis of short vectors. All of it is exact. */

export type Vector = readonly bigint[];

function dot(a: Vector, b: Vector): bigint {
  return a.reduce((total, x, i) => total + x * (b[i] as bigint), 0n);
}

function lessMultiple(a: Vector, multiple: bigint, b: Vector): Vector {
  return a.map((x, i) => x - multiple * (b[i] as bigint));
}

function abs(x: bigint): bigint {
  return x < 0n ? -x : x;
}

/** The whole number nearest to n / d. A half goes towards zero, so that a step which gains nothing is not taken. */
function nearestWhole(n: bigint, d: bigint): bigint {
  return n / d + (2n * abs(n % d) > abs(d) ? (n * d < 0n ? -1n : 1n) : 0n);
}

/**
 * A basis of those vectors of a lattice that solve one more equation. Euclid's algorithm gathers all that is left over
 * into one vector, which is dropped. Its steps can be undone in whole numbers, so no solution is lost.
 */
function restrict(basis: readonly Vector[], equation: Vector): Vector[] {
  const members = basis.map((vector) => ({ vector, rest: dot(vector, equation) }));
  for (;;) {
    const [least, ...others] = members.filter(({ rest }) => rest).sort((a, b) => Number(abs(a.rest) - abs(b.rest)));
    if (!least || !others.length) return members.filter((member) => member !== least).map(({ vector }) => vector);
    for (const other of others) {
      const multiple = nearestWhole(other.rest, least.rest);
      other.vector = lessMultiple(other.vector, multiple, least.vector);
      other.rest -= multiple * least.rest;
    }
  }
}

/** A vector with its Gram–Schmidt data, scaled to whole numbers. */
interface Row {
  vector: Vector;
  /** The Gram determinant of the rows up to this one. */
  volume: bigint;
  /** Its component along each earlier row's orthogonal part, times that row's `volume`. */
  readonly along: bigint[];
}

function orthogonalize(basis: readonly Vector[]): Row[] {
  const rows: Row[] = [];
  for (const vector of basis) {
    const row: Row = { vector, volume: 0n, along: [] };
    const scaledProduct = (other: Row) =>
      row.along.reduce(
        (product, x, i) =>
          ((rows[i] as Row).volume * product - x * (other.along[i] as bigint)) / (rows[i - 1]?.volume ?? 1n),
        dot(vector, other.vector),
      );
    for (const earlier of rows) row.along.push(scaledProduct(earlier));
    row.volume = scaledProduct(row);
    rows.push(row);
  }
  return rows;
}

/** Takes from `row` the nearest multiple of an earlier row. */
function shorten(row: Row, earlier: Row): void {
  const place = earlier.along.length;
  const multiple = nearestWhole(row.along[place] as bigint, earlier.volume);
  if (!multiple) return;
  row.vector = lessMultiple(row.vector, multiple, earlier.vector);
  for (const [i, x] of [...earlier.along, earlier.volume].entries()) {
    row.along[i] = (row.along[i] as bigint) - multiple * x;
  }
}

/** Exchanges rows k − 1 and k, unless that would shrink the first one's volume by 1% or less. Says whether it did. */
function exchange(rows: Row[], k: number): boolean {
  const [first, second] = [rows[k - 1] as Row, rows[k] as Row];
  const overlap = second.along[k - 1] as bigint;
  const volume = ((rows[k - 2]?.volume ?? 1n) * second.volume + overlap * overlap) / first.volume;
  if (100n * volume >= 99n * first.volume) return false;
  rows[k - 1] = { vector: second.vector, volume, along: second.along.slice(0, -1) };
  rows[k] = { vector: first.vector, volume: second.volume, along: [...first.along, overlap] };
  for (const { along } of rows.slice(k + 1)) {
    const [a, b] = [along[k - 1] as bigint, along[k] as bigint];
    const next = (second.volume * a - overlap * b) / first.volume;
    along[k - 1] = (volume * b + overlap * next) / second.volume;
    along[k] = next;
  }
  return true;
}

/** The reduction of Lenstra, Lenstra and Lovász, in its form without fractions. */
function reduce(basis: readonly Vector[]): Vector[] {
  const rows = orthogonalize(basis);
  for (let k = 1; k < rows.length; ) {
    for (let earlier = k - 1; earlier >= 0; earlier--) shorten(rows[k] as Row, rows[earlier] as Row);
    k = exchange(rows, k) ? Math.max(k - 1, 1) : k + 1;
  }
  return rows.map(({ vector }) => vector);
}

/** Goes on until no vector can be shortened by another, which `reduce` does not promise. */
function reducePairs(basis: Vector[]): Vector[] {
  for (let isSettled = false; !isSettled; ) {
    isSettled = true;
    for (const [i, by] of basis.entries()) {
      const square = dot(by, by);
      for (const [j, vector] of basis.entries()) {
        const multiple = i !== j && nearestWhole(dot(vector, by), square);
        if (!multiple) continue;
        basis[j] = lessMultiple(vector, multiple, by);
        isSettled = false;
      }
    }
  }
  return basis;
}

/** Independent short vectors, of which every whole solution of the equations is a sum of whole multiples. */
export function nullSpace(equations: readonly Vector[], unknowns: number): Vector[] {
  const places = [...Array(unknowns).keys()];
  const identity: Vector[] = places.map((i) => places.map((j) => BigInt(i === j)));
  // Reduced after each equation, or the numbers would double in length each time.
  return reducePairs(equations.reduce((basis, equation) => reduce(restrict(basis, equation)), identity));
}
