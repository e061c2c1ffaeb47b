/** Frees tensors, so that users count no references: at the end of a scope, or else once they are garbage. */
import { InvalidArgumentError } from "../core/index.js";
import type { Raw } from "./raw.js";

/** Holds one reference to a jax-js array. */
export interface Owner {
  raw: Raw | undefined;
}

/** What each open scope has made, the innermost last. */
const scopes: Owner[][] = [];

const garbage = /* @__PURE__ */ new FinalizationRegistry<Raw>((raw) => {
  // A tracer that outlived its transformation may be gone already, and a throw here would end the process.
  try {
    raw.dispose();
  } catch {}
});

export function track(owner: Owner): void {
  const scope = scopes.at(-1);
  if (scope) scope.push(owner);
  else if (owner.raw) garbage.register(owner, owner.raw, owner);
}

export function free(owner: Owner): void {
  const { raw } = owner;
  owner.raw = undefined;
  garbage.unregister(owner);
  raw?.dispose();
}

/** Runs `work`, and frees the tensors that it made, but for those that `kept` finds in its result. */
export function scoped<T>(work: () => T, kept?: (result: T) => ReadonlySet<Owner>): T {
  const made: Owner[] = [];
  let spared: ReadonlySet<Owner> | undefined;
  scopes.push(made);
  try {
    const result = work();
    spared = kept?.(result);
    return result;
  } finally {
    scopes.pop();
    for (const owner of made) (spared?.has(owner) ? track : free)(owner);
  }
}

/** A scope ends when its function returns, which an async one does before its work is done. */
export function requireSynchronous<T>(result: T, action: string): T {
  if (!(result instanceof Promise)) return result;
  // It will fail on a freed tensor. The error below says why.
  result.catch(() => {});
  throw new InvalidArgumentError(`Cannot ${action} an async function: await outside it`);
}
