import type { Check, Checks, Guardable, Guarded, GuardOptions, Returned } from "../../types/guards.js";
import { QuantityRecord, reject } from "../core/index.js";
import { type Callable, Callee, callable, type WrapOptions, wrapOptions } from "./callee.js";
import { isChecking, report } from "./config.js";
import { asQuantity, failureOf, relabelled } from "./failure.js";
import { type Rule, ruleOf } from "./rule.js";

/** No value's `record` is this. */
const NONE = {};

/** The check of one argument or result. It remembers the last two units that passed on their own. */
class Gate {
  private latest: object = NONE;
  private earlier: object = NONE;
  private readonly readsValues: boolean;

  constructor(
    private readonly rule: Rule,
    private readonly action: () => string,
  ) {
    this.readsValues = rule.readsValues;
  }

  /** Short and free of `instanceof`, for the reason that `QuantityRecord` gives. */
  pass(value: unknown): unknown {
    const record = (value as QuantityRecord | undefined)?.record;
    return record === this.latest || record === this.earlier ? value : this.examine(value);
  }

  private examine(value: unknown): unknown {
    const { rule, readsValues } = this;
    const quantity = asQuantity(value);
    const isOn = isChecking("guards");
    const failure = isOn || !readsValues ? failureOf(rule, value) : undefined;
    if (failure && isOn) report("guards", failure(this.action()));
    if (!quantity || (failure && !rule.targets.some((target) => target.admits(quantity.record)))) return value;
    const passed = relabelled(rule, quantity);
    if (!failure && !readsValues && passed === value && value instanceof QuantityRecord) {
      this.earlier = this.latest;
      this.latest = value.record;
    }
    return passed;
  }
}

function gated(target: Callable, gates: readonly (Gate | undefined)[]): Callable {
  function general(this: unknown, ...values: unknown[]): unknown {
    for (let place = 0; place < gates.length; place++) {
      const gate = gates[place];
      if (gate) values[place] = gate.pass(values[place]);
    }
    return target.apply(this, values);
  }
  if (gates.includes(undefined)) return general;
  const [first, second, third] = gates as [Gate, Gate, Gate];
  // The usual counts are written out, since a list of arguments would cost more than all the checks.
  // biome-ignore-start lint/complexity/noArguments: see above
  switch (gates.length) {
    case 1:
      return function (a) {
        return arguments.length === 1 ? target.call(this, first.pass(a)) : Reflect.apply(general, this, arguments);
      };
    case 2:
      return function (a, b) {
        return arguments.length === 2
          ? target.call(this, first.pass(a), second.pass(b))
          : Reflect.apply(general, this, arguments);
      };
    case 3:
      return function (a, b, c) {
        return arguments.length === 3
          ? target.call(this, first.pass(a), second.pass(b), third.pass(c))
          : Reflect.apply(general, this, arguments);
      };
    default:
      return general;
  }
  // biome-ignore-end lint/complexity/noArguments: see above
}

function guarded(rules: readonly (Rule | undefined)[], target: Callable, { name, returns }: WrapOptions): Callable {
  const callee = new Callee(target, name);
  const gates = rules.map((rule, place) => rule && new Gate(rule, () => callee.passing(place)));
  const exit =
    returns === undefined ? undefined : new Gate(ruleOf(returns, "guard a result"), () => callee.returning());
  return callee.wrap(gated(target, gates), exit && ((result) => exit.pass(result)));
}

/**
 * Wraps a function so that its arguments are checked, each against a dimension, a unit or a validator. It converts
 * nothing. The function's parameters are typed from the list, and may be scalars or arrays.
 *
 * @example
 * const energyOf = guard([Time, Power], (duration, power) => duration.mul(power), { returns: Energy });
 */
export function guard<const C extends Checks, F extends Guardable<C>, Result extends Check | undefined = undefined>(
  checks: C,
  target: F & NoInfer<(...values: never) => Returned<Result>>,
  options?: GuardOptions<Result>,
): Guarded<C, F, Result>;
/**
 * Makes a decorator that guards a method.
 *
 * @example
 * class Heater { @guard([Time]) run(duration: Time) { return duration.mul(Watt(900)); } }
 */
export function guard<const C extends Checks, Result extends Check | undefined = undefined>(
  checks: C,
  options?: GuardOptions<Result>,
): <F extends Guardable<C, Returned<Result>>>(method: F, context: { readonly kind: "method" }) => F;
export function guard(checks: unknown, second?: unknown, third?: unknown): unknown {
  if (!Array.isArray(checks)) reject("guard a function", "a list of checks", checks);
  const rules = Array.from(checks, (check, place) =>
    check === null ? undefined : ruleOf(check, `guard argument ${place + 1}`),
  );
  if (typeof second === "function" || third !== undefined)
    return guarded(rules, callable(second, "guard a function"), wrapOptions(third));
  const options = wrapOptions(second);
  return (method: unknown, context?: Partial<ClassMethodDecoratorContext>) => {
    if (context?.kind !== "method") reject("decorate with a guard", "a method, under standard decorators", method);
    const target = callable(method, "decorate with a guard");
    return guarded(rules, target, { ...options, name: options.name ?? (target.name || String(context.name)) });
  };
}
