/** An exact rational number. The denominator is positive; the terms need not be lowest. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

export const ZERO: Ratio = [0n, 1n];
export const UNITY: Ratio = [1n, 1n];

/** Reads a decimal ("0.9144", "1e-7") or a quotient of two ("1200/3937"). The text is ours, and well formed. */
export function readRatio(text: string): Ratio {
  const [top = "", bottom] = text.split("/");
  if (bottom) return over(readRatio(top), readRatio(bottom));
  const [digits = "", exponent = 0] = top.split("e");
  const [whole, fraction = ""] = digits.split(".");
  return times([BigInt(whole + fraction), 1n], power([10n, 1n], +exponent - fraction.length));
}

export function times(a: Ratio, b: Ratio): Ratio {
  return [a[0] * b[0], a[1] * b[1]];
}

export function over(a: Ratio, [n, d]: Ratio): Ratio {
  return times(a, n < 0n ? [-d, -n] : [d, n]);
}

export function plus(a: Ratio, b: Ratio): Ratio {
  return [a[0] * b[1] + b[0] * a[1], a[1] * b[1]];
}

export function minus(a: Ratio, [n, d]: Ratio): Ratio {
  return plus(a, [-n, d]);
}

export function power(a: Ratio, exponent: number): Ratio {
  if (exponent < 0) return over(UNITY, power(a, -exponent));
  return [a[0] ** BigInt(exponent), a[1] ** BigInt(exponent)];
}

export function lowestTerms([n, d]: Ratio): Ratio {
  let [a, b] = [n < 0n ? -n : n, d];
  while (b) [a, b] = [b, a % b];
  return [n / a, d / a];
}

function bitLength(n: bigint): number {
  return n.toString(2).length;
}

/** A root of a positive ratio: exact if it is rational, and otherwise good to 77 digits. */
export function root([n, d]: Ratio, degree: number): Ratio {
  const k = BigInt(degree);
  const radicand = (n * d ** (k - 1n)) << (256n * k);
  let guess = 1n << BigInt(Math.ceil(bitLength(radicand) / degree));
  for (;;) {
    const next = ((k - 1n) * guess + radicand / guess ** (k - 1n)) / k;
    if (next >= guess) return [guess, d << 256n];
    guess = next;
  }
}

/** The nearest double, with ties to even. */
export function nearest([n, d]: Ratio): number {
  if (n <= 0n) return n ? -nearest([-n, d]) : 0;
  // The quotient gets 55 bits or more, and a last bit that says whether anything was left over. Number() then rounds
  // it as it would the true value. A subnormal result has fewer bits, so it is rounded by adding a leading one.
  const shift = Math.min(56 - bitLength(n) + bitLength(d), 1076);
  const [top, bottom] = times([n, d], power([2n, 1n], shift));
  const quotient = (top / bottom) | (top % bottom ? 1n : 0n);
  const lead = quotient >> 54n ? 0 : 2 ** 54;
  const half = shift >> 1;
  return (Number(quotient + BigInt(lead)) - lead) * 2 ** -half * 2 ** (half - shift);
}

/** The exact value of a finite double. */
export function ratioOf(x: number): Ratio {
  let denominator = 1n;
  let numerator = x;
  for (; numerator % 1; numerator *= 2) denominator *= 2n;
  return [BigInt(numerator), denominator];
}
