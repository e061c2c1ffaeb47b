/** A function that is being wrapped: what messages call it and its parameters, and what its wrapper keeps of it. */
import { type Check, checkOptions, isText, reject } from "../core/index.js";

export type Callable = (this: unknown, ...values: unknown[]) => unknown;

export interface WrapOptions {
  readonly returns?: unknown;
  readonly name?: string | undefined;
}

const isLeftToCaller: Check = () => undefined;

export function wrapOptions(options: unknown): WrapOptions {
  return checkOptions<WrapOptions>(options, { returns: isLeftToCaller, name: isText });
}

export function callable(value: unknown, action: string): Callable {
  return typeof value === "function" ? (value as Callable) : reject(action, "a function", value);
}

/** The parameters' names in the source, as far as they are plain ones. */
function parameterNames(target: Callable): string[] {
  const source = Function.prototype.toString
    .call(target)
    .slice(0, 2000)
    .replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "");
  const lone = /^(?:async\s+)?([\p{ID_Continue}$]+)\s*=>/u.exec(source)?.[1];
  if (lone) return [lone];
  const list = source.slice(source.indexOf("(") + 1);
  // A default value ends the reading unless it is simple, since it may hold commas of its own.
  const parameter = /\s*([\p{ID_Continue}$]+)\s*(?:=[^,()[\]{}"'`/]*,|,|(?=[=)]))/guy;
  return Array.from(list.matchAll(parameter), (match) => match[1] as string);
}

export class Callee {
  readonly name: string;

  constructor(
    readonly target: Callable,
    name: string | undefined,
  ) {
    this.name = name ?? target.name;
  }

  get isAsync(): boolean {
    return Object.prototype.toString.call(this.target) === "[object AsyncFunction]";
  }

  private get title(): string {
    return this.name || `the function of (${parameterNames(this.target).join(", ")})`;
  }

  /** What a message says could not be done with an argument. */
  passing(place: number): string {
    const name = parameterNames(this.target)[place];
    return `pass argument ${place + 1}${name ? ` (${name})` : ""} to ${this.title}`;
  }

  returning(): string {
    return `return the result of ${this.title}`;
  }

  /** The call, with the name and length of the function, its result through `finish`, and async if that is. */
  wrap(call: Callable, finish?: (result: unknown) => unknown): Callable {
    const finished: Callable = finish
      ? function (...values) {
          const result = call.apply(this, values) as Partial<PromiseLike<unknown>> | undefined;
          return typeof result?.then === "function" ? Promise.resolve(result).then(finish) : finish(result);
        }
      : call;
    const wrapper: Callable = this.isAsync
      ? async function (...values) {
          return finished.apply(this, values);
        }
      : finished;
    return Object.defineProperties(wrapper, { name: { value: this.name }, length: { value: this.target.length } });
  }
}
