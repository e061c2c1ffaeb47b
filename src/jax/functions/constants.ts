// Constants to more digits than a float holds, as whole multiples of 2^−192.

const POINT = 192n;

/** atan(1/n) if `sign` is −1, atanh(1/n) if it is 1. */
function arcOfInverse(n: bigint, sign: bigint): bigint {
  let sum = 0n;
  for (let power = (1n << POINT) / n, divisor = 1n; power !== 0n; power /= sign * n * n, divisor += 2n) {
    sum += power / divisor;
  }
  return sum;
}

/** By Machin's formula. */
export const halfPi = (): bigint => 8n * arcOfInverse(5n, -1n) - 2n * arcOfInverse(239n, -1n);
export const lnOfTwo = (): bigint => 2n * arcOfInverse(3n, 1n);
export const log10OfTwo = (): bigint => (lnOfTwo() << POINT) / (3n * lnOfTwo() + 2n * arcOfInverse(9n, 1n));

/** Digit `index` of a constant below 2, in base 2^`width`, at its place value. */
export function digit(value: bigint, width: number, index: number): number {
  const place = width * (index + 1) - 1;
  return Number(BigInt.asUintN(width, value >> (POINT - BigInt(place)))) / 2 ** place;
}

/** A constant below 2 as its first `width` bits, whose small multiples are exact, and the rest. */
export function headAndTail(value: bigint, width: number): [head: number, tail: number] {
  const rest = BigInt.asUintN(Number(POINT) - width + 1, value);
  return [digit(value, width, 0), Number(rest) / 2 ** Number(POINT)];
}

export function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}
