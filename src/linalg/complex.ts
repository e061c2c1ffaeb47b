/** The complex arithmetic that eigenvectors need. */

export type Complex = readonly [real: number, imaginary: number];

export function modulus([real, imaginary]: Complex): number {
  return Math.hypot(real, imaginary);
}

/** a − b·c */
export function lessProduct(a: Complex, b: Complex, c: Complex): Complex {
  return [a[0] - (b[0] * c[0] - b[1] * c[1]), a[1] - (b[0] * c[1] + b[1] * c[0])];
}

export function quotient(a: Complex, b: Complex): Complex {
  const size = modulus(b);
  const [real, imaginary] = [b[0] / size, b[1] / size];
  return [(a[0] * real + a[1] * imaginary) / size, (a[1] * real - a[0] * imaginary) / size];
}
