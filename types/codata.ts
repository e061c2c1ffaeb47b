/** What `codata` makes of a name. */
import type { CodataTypes } from "./generated/codata.js";
import type { AnyQuantity } from "./quantity.js";
import type { Fine, Unless } from "./refusal.js";

/** Any text will do for the type checker, but this way the editor offers the names. */
export type CodataText = keyof CodataTypes | (string & Record<never, never>);

// `string`, and patterns such as `${string} mass`, are no literals: a record with such keys needs none of them.
type NameProblem<N extends string> = N extends keyof CodataTypes
  ? Fine
  : Record<never, never> extends Record<N, 0>
    ? Fine
    : `CODATA has no constant named '${N}'`;

/** The name `N`, unless it is a literal that names no constant. */
export type CheckedName<N extends string> = Unless<NameProblem<N>, N>;

export type CodataConstant<N extends string> = N extends keyof CodataTypes ? CodataTypes[N] : AnyQuantity;
