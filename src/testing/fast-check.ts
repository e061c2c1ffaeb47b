/** Loads the optional peer when an arbitrary is first asked for, so that the matchers work without it. */
import { MeasurandError } from "../index.js";

// The directives are doc comments so that they reach the declarations, where fast-check may not be installed.
// biome-ignore-start lint/suspicious/noTsIgnore: whether there is an error depends on the user's project
/** @ts-ignore */
export type ByImport<T> = import("fast-check", { with: { "resolution-mode": "import" }}).Arbitrary<T>;
/** @ts-ignore */
type ByRequire<T> = import("fast-check", { with: { "resolution-mode": "require" }}).Arbitrary<T>;
/** @ts-ignore */
type FastCheck = typeof import("fast-check");
// biome-ignore-end lint/suspicious/noTsIgnore: as above

/** The methods that make one arbitrary from another, whose results must again suit either. */
interface Derivations<T> {
  filter<U extends T>(refinement: (value: T) => value is U): Arbitrary<U>;
  filter(predicate: (value: T) => boolean): Arbitrary<T>;
  map<U>(mapper: (value: T) => U, unmapper?: (possiblyU: unknown) => T): Arbitrary<U>;
  chain<U>(chainer: (value: T) => ByImport<U> | ByRequire<U>): Arbitrary<U>;
}

/** fast-check's `Arbitrary`. It declares one for `import` and another for `require`, and neither fits the other. */
export type Arbitrary<T> = Derivations<T> & ByImport<T> & ByRequire<T>;

let loaded: FastCheck | undefined;

// A static import would fail with Node's message, not ours, and a top-level await would break `require`.
export function fastCheck(): FastCheck {
  if (loaded) return loaded;
  const modules = globalThis.process?.getBuiltinModule?.("node:module");
  if (!modules) throw new MeasurandError("The arbitraries of measurand/testing need Node 20.16 or later");
  // The CommonJS build has no `import.meta.url`.
  const load = modules.createRequire(import.meta.url ?? __filename);
  try {
    load.resolve("fast-check");
  } catch {
    throw new MeasurandError('measurand/testing needs fast-check: run "npm install -D fast-check"');
  }
  loaded = load("fast-check") as FastCheck;
  return loaded;
}

/** An arbitrary of records, as one of the public type that its signature gives it. */
export function typedArbitrary<T>(arbitrary: ByImport<unknown>): Arbitrary<T> {
  return arbitrary as Arbitrary<T>;
}
