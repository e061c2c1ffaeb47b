/** Sums that keep their digits and their range. */

/** Neumaier's compensated sum of `count` terms. */
export function total(count: number, term: (index: number) => number): number {
  let sum = 0;
  let lost = 0;
  for (let index = 0; index < count; index++) {
    const x = term(index);
    const next = sum + x;
    lost += Math.abs(sum) < Math.abs(x) ? x - next + sum : sum - next + x;
    sum = next;
  }
  return Number.isFinite(sum) ? sum + lost : sum;
}

/** The Euclidean length of `count` components, with no overflow or underflow on the way. */
export function euclidean(count: number, component: (index: number) => number): number {
  let largest = 0;
  for (let index = 0; index < count; index++) largest = Math.max(largest, Math.abs(component(index)));
  if (!(largest > 0 && largest < Infinity)) return largest;
  // Powers of two, which round nothing.
  const scale = largest > 1e100 ? 2 ** -600 : largest < 1e-100 ? 2 ** 600 : 1;
  return Math.sqrt(total(count, (index) => (component(index) * scale) ** 2)) / scale;
}
