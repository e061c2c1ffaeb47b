/** Puts the same expressions to tsc and to the run time. */
import * as measurand from "measurand";
import * as math from "measurand/math";
import { compileEach, type Version } from "../support/compilers.js";

/** One thing that a type allows its value to be. "?" stands for a unit or dimension that tsc does not know. */
export interface Claim {
  readonly signature: string;
  readonly unit: string;
  readonly kind: string;
  readonly role: string;
}

export interface StaticVerdict {
  /** The first line of the compile error, if there is one. */
  readonly refusal: string | undefined;
  /** Empty unless the expression compiles to a quantity. */
  readonly claims: readonly Claim[];
}

export type RunTimeVerdict = { readonly value: unknown } | { readonly error: measurand.MeasurandError };

/** Brings every export of the package into scope. */
export const IMPORTS = `import { ${Object.keys(measurand)} } from "measurand";
import { ${Object.keys(math)} } from "measurand/math";`;

// tsc 7 has no compiler API, so types are read from the error that it gives for `claimsOf(q) satisfies 0`.
const CLAIMS_OF = `
type Known<T extends string> = string extends T ? "?" : T;
declare function claimsOf<Q>(q: Q): Q extends {
  "~nature": { dimension: infer D extends string; kind: infer K extends string; role: infer R extends string };
  "~unit": infer U extends string;
} ? \`\${Known<D>};\${Known<U>};\${Known<K>};\${R}\` : 0;`;

function parseClaims(message: string): Claim[] {
  return [...message.matchAll(/"([^";]+);([^";]+);([^";]+);([^";]+)"/g)].map(
    ([, signature = "", unit = "", kind = "", role = ""]) => ({ signature, unit, kind, role }),
  );
}

/** What tsc makes of each expression, after the declarations in `prelude`. */
export async function infer(version: Version, expressions: readonly string[], prelude = ""): Promise<StaticVerdict[]> {
  const snippets = expressions.map((expression) => `const q = ${expression}; claimsOf(q) satisfies 0;`);
  const errors = await compileEach(version, [IMPORTS, CLAIMS_OF, prelude].join("\n"), snippets);
  return errors.map(([first]) =>
    first?.includes("does not satisfy the expected type")
      ? { refusal: undefined, claims: parseClaims(first) }
      : { refusal: first, claims: [] },
  );
}

const EXPORTS: Readonly<Record<string, unknown>> = { ...measurand, ...math };

/** What the run time makes of an expression. Any error but the library's own is thrown on. */
export function run(expression: string, variables: Readonly<Record<string, unknown>> = {}): RunTimeVerdict {
  try {
    const names = [...new Set(expression.match(/(?<![.\w])[A-Za-z]\w*/g))];
    const evaluate = new Function(...names, `return ${expression}`);
    return { value: evaluate(...names.map((name) => variables[name] ?? EXPORTS[name])) };
  } catch (error) {
    if (error instanceof measurand.MeasurandError) return { error };
    throw error;
  }
}
