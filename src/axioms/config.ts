/** Settings that hold for the length of a call. */
import type { Config, WithConfig } from "../../types/axioms.js";
import { checkOptions, defaults, InvalidArgumentError, isOneOf, reject } from "../core/index.js";

type Settings = { readonly [Name in keyof Config]-?: NonNullable<Config[Name]> };
type Topic = "bounds" | "guards";

/** What is needed of AsyncLocalStorage. */
interface Store {
  getStore(): Settings | undefined;
  run<T>(settings: Settings, task: () => T): T;
}

type StoreClass = new () => Store;

const INITIAL: Settings = { precision: "float64", bounds: "throw", guards: "throw" };

/** Made by the first `withConfig`, so that a program with none never asks it. */
let store: Store | undefined;

function current(): Settings {
  return store?.getStore() ?? INITIAL;
}

/** Whether a violation would be reported, and so is worth looking for. */
export function isChecking(topic: Topic): boolean {
  return store === undefined || current()[topic] !== "off";
}

/** Throws the error, warns of it or does nothing, as the settings in force say. */
export function report(topic: Topic, error: Error): void {
  const response = current()[topic];
  if (response === "throw") throw error;
  if (response === "warn") console.warn(`${error.name}: ${error.message}`);
}

/** For a host that cannot follow a task past an `await`. The settings end when the call returns. */
function synchronousStore(): Store {
  let held: Settings | undefined;
  return {
    getStore: () => held,
    run(settings, task) {
      if (Object.prototype.toString.call(task) === "[object AsyncFunction]") {
        throw new InvalidArgumentError(
          "Cannot configure an async function: this host has no AsyncLocalStorage. Call withConfig between the awaits",
        );
      }
      const outer = held;
      held = settings;
      try {
        return task();
      } finally {
        held = outer;
      }
    },
  };
}

/** Asks for it without an import, which a browser bundle could not resolve. */
function hostStorage(): StoreClass | undefined {
  const host = globalThis as {
    AsyncLocalStorage?: StoreClass;
    process?: { getBuiltinModule?(name: string): { AsyncLocalStorage?: StoreClass } | undefined };
  };
  return host.process?.getBuiltinModule?.("node:async_hooks")?.AsyncLocalStorage ?? host.AsyncLocalStorage;
}

/** `withConfig`, on this AsyncLocalStorage or else the host's. */
export function configuring(given?: StoreClass): WithConfig {
  return (options, task) => {
    const response = isOneOf({ throw: 0, warn: 0, off: 0 });
    const outer = current();
    const {
      precision = outer.precision,
      bounds = outer.bounds,
      guards = outer.guards,
    } = checkOptions<Config>(options, {
      precision: isOneOf({ float32: 0, float64: 0 }),
      bounds: response,
      guards: response,
    });
    if (typeof task !== "function") reject("configure a call", "a function", task);
    if (!store) {
      const Storage = given ?? hostStorage();
      store = Storage ? new Storage() : synchronousStore();
      defaults.isSingle = () => current().precision === "float32";
    }
    return store.run({ precision, bounds, guards }, task);
  };
}

/**
 * Calls a function with other settings, which hold for it and the async work that it starts, and for nothing else.
 *
 * @example
 * withConfig({ bounds: "warn" }, () => Mach(-1));
 */
export const withConfig: WithConfig = /* @__PURE__ */ configuring();
