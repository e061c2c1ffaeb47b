import type { Dispatcher } from "../../types/guards-dispatch.js";
import { describe, type QuantityRecord, reject } from "../core/index.js";
import { type Callable, callable } from "./callee.js";
import { implies } from "./clauses.js";
import { asQuantity, failureOf, relabelled } from "./failure.js";
import { DispatchError } from "./guard-errors.js";
import { type Rule, ruleOf } from "./rule.js";

const MAX_CHOICES = 256;

/** A list, or the fields of an options object in the order of their names. */
interface Slots<T> {
  readonly names: readonly string[] | undefined;
  readonly items: readonly T[];
}

interface Case extends Slots<Rule> {
  readonly implementation: Callable;
}

function isOptions(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function fieldsOf(options: Record<string, unknown>): Slots<unknown> {
  const names = Object.keys(options)
    .filter((name) => options[name] !== undefined)
    .sort();
  return { names, items: names.map((name) => options[name]) };
}

function formOf({ names, items }: Slots<unknown>): string {
  return names ? JSON.stringify(names) : `${items.length}`;
}

function spell<T>({ names, items }: Slots<T>, word: (item: T) => string): string {
  const words = items.map((item, place) => (names ? `${names[place]}: ` : "") + word(item)).join(", ");
  return names ? `({ ${words} })` : `(${words})`;
}

function isWithin(a: Case, b: Case): boolean {
  return formOf(a) === formOf(b) && a.items.every((rule, place) => implies(rule, b.items[place] as Rule));
}

function refusal(problem: string, cases: readonly Case[]): DispatchError {
  const candidates = cases.map((each) => spell(each, (rule) => rule.text));
  return new DispatchError(`${problem}: ${candidates.join("; ") || "none"}`, candidates);
}

function wordArgument(value: unknown): string {
  const record = asQuantity(value)?.record;
  return record ? `${record.dimension} in ${record.symbol}` : describe(value);
}

/** The case for the arguments, and whether their units alone settled it. */
function choose(name: string, cases: readonly Case[], given: Slots<unknown>): [Case, boolean] {
  const suitsUnit = ({ targets }: Rule, place: number) => {
    const quantity = asQuantity(given.items[place]);
    return quantity && (!targets.length || targets.some((target) => target.admits(quantity.record)));
  };
  const possible = cases.filter((each) => formOf(each) === formOf(given) && each.items.every(suitsUnit));
  const matches = possible.filter(({ items }) => items.every((rule, place) => !failureOf(rule, given.items[place])));
  const best = matches.find((a) => matches.every((b) => isWithin(a, b)));
  if (best) return [best, !possible.some(({ items }) => items.some((rule) => rule.readsValues))];
  const start = `Cannot call ${name} with ${spell(given, wordArgument)}`;
  throw matches.length
    ? refusal(
        `${start}: it is ambiguous. State a kind with .as(dimension), or add a case more specific than these`,
        matches,
      )
    : refusal(`${start}: no implementation matches. The candidates are`, cases);
}

function readCase(checks: unknown, implementation: unknown): Case {
  const action = "add an implementation";
  const { names, items } = Array.isArray(checks)
    ? { names: undefined, items: [...checks] }
    : isOptions(checks)
      ? fieldsOf(checks)
      : reject(action, "a list or an object of checks", checks);
  return {
    names,
    items: items.map((check) => ruleOf(check, action)),
    implementation: callable(implementation, action),
  };
}

function dispatcher(name: string, cases: readonly Case[]): unknown {
  const choices = new Map<string, Case>();
  function call(this: unknown, ...values: unknown[]): unknown {
    const given =
      values.length === 1 && isOptions(values[0]) ? fieldsOf(values[0]) : { names: undefined, items: values };
    const quantities = given.items.map(asQuantity);
    const key = `${formOf(given)} ${quantities.map((quantity) => quantity?.record.id)}`;
    let chosen = choices.get(key);
    if (!chosen) {
      const [best, isSettled] = choose(name, cases, given);
      if (choices.size >= MAX_CHOICES) choices.clear();
      if (isSettled) choices.set(key, best);
      chosen = best;
    }
    const passed = chosen.items.map((rule, place) => relabelled(rule, quantities[place] as QuantityRecord));
    const options = chosen.names && Object.fromEntries(chosen.names.map((field, place) => [field, passed[place]]));
    return chosen.implementation.apply(this, options ? [options] : passed);
  }
  function on(checks: unknown, implementation: unknown): unknown {
    const added = readCase(checks, implementation);
    const twins = cases.filter((each) => isWithin(each, added) && isWithin(added, each));
    if (twins.length) throw refusal(`Cannot add to ${name}: it already has an implementation for`, twins);
    return dispatcher(name, [...cases, added]);
  }
  return Object.defineProperties(call, { name: { value: name }, on: { value: on } });
}

/**
 * Starts a function whose implementation is chosen by its arguments. The most specific one that matches is called.
 *
 * @example
 * const volume = dispatch("volume").on([Length], (side) => side.pow(3)).on([Area, Length], (a, h) => a.mul(h));
 */
export function dispatch(name: string): Dispatcher;
export function dispatch(name: unknown): unknown {
  return dispatcher(typeof name === "string" ? name : reject("make a dispatcher", "its name", name), []);
}
