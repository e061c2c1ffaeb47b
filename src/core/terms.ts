/** Products of powers. A dimension is one over base dimensions, and a compound unit one over named units. */

/** Exponents are counted in twelfths, so that halves, thirds and quarters are whole numbers. */
export type Terms<T> = readonly (readonly [base: T, twelfths: number])[];

/** No exponent passes ±24, here or in the types. */
export const MAX_TWELFTHS = 288;

/** `a` times `b` to the power `exponent`. Terms keep their order, and those that cancel are left out. */
export function multiplyTerms<T>(a: Terms<T>, b: Terms<T>, exponent: number): Terms<T> {
  const sums = new Map(a);
  for (const [base, twelfths] of b) {
    const raised = twelfths * exponent;
    // A power such as 1/3 arrives rounded.
    const whole = Math.abs(raised - Math.round(raised)) < 1e-12 ? Math.round(raised) : raised;
    sums.set(base, (sums.get(base) ?? 0) + whole);
  }
  return [...sums].filter((term) => term[1] !== 0);
}

export function isSupported(terms: Terms<unknown>): boolean {
  return terms.every((term) => Number.isInteger(term[1]) && Math.abs(term[1]) <= MAX_TWELFTHS);
}

export function isFractional(terms: Terms<unknown>): boolean {
  return terms.some((term) => term[1] % 12);
}

/** The denominator of an exponent in lowest terms. */
export function denominatorOf(twelfths: number): number {
  let denominator = 1;
  while ((twelfths * denominator) % 12) denominator++;
  return denominator;
}

/** An exponent in lowest terms: "2", "-3/2". */
export function exponentText(twelfths: number): string {
  const denominator = denominatorOf(twelfths);
  return `${(twelfths * denominator) / 12}${denominator > 1 ? `/${denominator}` : ""}`;
}

function spellPower(base: string, twelfths: number): string {
  const exponent = exponentText(twelfths);
  if (twelfths === 12) return base;
  if (twelfths === 6) return `√${base}`;
  if (twelfths % 12) return `${base}^(${exponent})`;
  return base + exponent.replace(/./g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[+digit] ?? "⁻");
}

/** "kg·m/s²", "W/(m·K)", "s⁻¹", "V/√Hz". */
export function spellTerms<T>(terms: Terms<T>, nameOf: (base: T) => string): string {
  const spell = (some: Terms<T>, sign: number) =>
    some.map(([base, twelfths]) => spellPower(nameOf(base), twelfths * sign)).join("·");
  const above = terms.filter((term) => term[1] > 0);
  const below = terms.filter((term) => term[1] < 0);
  if (!above.length || !below.length) return spell(terms, 1) || "1";
  return `${spell(above, 1)}/${below.length > 1 ? `(${spell(below, -1)})` : spell(below, -1)}`;
}
