/**
 * The means by which a signature turns a mistake into a readable compile error.
 *
 * A rule yields a problem: a sentence, or `Fine`. `Unless` makes a parameter's type of it.
 */

/** What a parameter's type becomes when the call is wrong. Nothing fits it, so tsc prints the reason. */
export interface Refused<Reason> {
  // A construct signature, since tsc 7 would lead its message with the name of a missing property.
  new (reason: Reason): never;
}

/** No problem. */
export type Fine = "";

/** The first problem if there is one, else the second. */
export type Else<First, Second> = First extends Fine ? Second : First;

/**
 * Refuses a union of which only some members have a problem, by asking for a property named after it.
 * Otherwise it is `unknown`.
 */
// The keys are an intersection because, in a generic function, tsc reduces that by the constraint of `Problem`.
type UnlessPartly<Problem> = [Problem] extends [Fine]
  ? unknown
  : Fine extends Problem
    ? { [Reason in Problem & `${string} ${string}`]: unknown }
    : unknown;

/** Resolves to `Then` once `Pending` is known. Until then tsc infers from it the type parameters in `T`. */
type InferenceSite<Pending, T, Then> = [Pending] extends [unknown] ? Then : T;

/** `Accepted` if `Problem` is `Fine`, and otherwise the refusal that states it. */
// An indexed access, for the sake of generic functions: tsc lets nothing into a conditional type that it cannot yet
// resolve, but judges an indexed access by the constraint of its index.
export type Unless<Problem, Accepted> = { fine: Accepted; refused: Refused<Problem> }[Problem extends Fine
  ? "fine"
  : "refused"] &
  InferenceSite<Problem, Accepted, UnlessPartly<Problem>>;

export type UnsupportedExponent = "Exponent out of range: exponents are whole twelfths within ±24";
