/** The fluent API: `convert(120, "km/h").to("m/s").use(options).resolve()`. */
import type { Decimal } from "decimal.js";
import type { FloatArray } from "../../types/array.js";
import type { CheckedTarget, UnitArgument } from "../../types/text/literal.js";
import { reject } from "../core/argument.js";
import { ValueArray } from "../core/array.js";
import { remember } from "../core/bounded-map.js";
import { type Conversion, conversions } from "../core/conversion.js";
import { InvalidArgumentError } from "../core/errors.js";
import { checkOptions, isBoolean, isOneOf } from "../core/options.js";
import { labelled, QuantityRecord } from "../core/quantity.js";
import { unitRecord } from "../core/unit.js";
import type { UnitRecord } from "../core/unit-record.js";
import { type AnyValue, exactOf, floatOf, map, readValue, SAME, type Value } from "../core/value.js";
import { spellValues } from "./format/array.js";
import { NUMBER_CHECKS, type NumberOptions, roundDecimal, spellNumber } from "./format/number.js";
import { ambiguity, areSameSize, type Meanings, survivors } from "./meanings.js";
import { readWritten } from "./quantity-text.js";
import { normalize } from "./source.js";
import type { Vocabulary } from "./vocabulary.js";

type Format = "raw" | "tag" | "verbose";

/** How a conversion gives its result. */
export interface ConvertOptions<F extends Format = Format, E extends boolean = boolean> extends NumberOptions {
  /** "raw", the default, is a number; "tag" is "100 cm"; "verbose" is "1 m = 100 cm". */
  readonly format?: F | undefined;
  /** Converts to 40 digits. A raw result is then a Decimal. */
  readonly exact?: E | undefined;
}

/** A conversion that has its source. */
export interface ConvertFrom<From, Own, Plain = From, M = number> {
  /** Where a spelling has several meanings, the other unit settles it. */
  to<T extends UnitArgument>(unit: CheckedTarget<From, Plain, T, Own>): ConvertTo<"raw", false, M>;
}

/** A conversion that has its source and target. */
export interface ConvertTo<F extends Format, E extends boolean, M = number> {
  /** Adds options to those given so far. */
  use<G extends Format = F, X extends boolean = E>(
    options: ConvertOptions<G, X> & (M extends number ? unknown : { readonly exact?: false | undefined }),
  ): ConvertTo<G, X, M>;
  resolve(): F extends "raw" ? (E extends true ? Decimal : M) : string;
}

export interface Route {
  readonly from: UnitRecord;
  readonly to: UnitRecord;
  readonly conversion: Conversion;
  readonly doubt: number;
}

/** The least doubtful pair of meanings that converts. */
export function findRoute(sources: Meanings, targets: Meanings, sourceText: string, targetText: string): Route {
  const attempts = sources.flatMap((source) =>
    targets.map((target) => () => ({
      from: source.unit,
      to: target.unit,
      conversion: conversions.get(source.unit, target.unit, "convert"),
      doubt: source.doubt + target.doubt,
    })),
  );
  const routes = survivors(attempts).sort((a, b) => a.doubt - b.doubt);
  const best = routes[0] as Route;
  const rivals = routes.filter(
    ({ from, to, doubt }) => doubt === best.doubt && !(areSameSize(from, best.from) && areSameSize(to, best.to)),
  );
  if (!rivals.length) return best;
  const side = rivals.some(({ from }) => from !== best.from) ? "from" : "to";
  throw ambiguity(
    side === "from" ? sourceText : targetText,
    [best, ...rivals].map((route) => route[side]),
  );
}

/** What a source may mean, and the routes from it that were asked for. */
class Source {
  private readonly routes = new Map<unknown, Route>();
  private lastTarget: unknown = this;
  private lastRoute: Route | undefined;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly meanings: Meanings,
    private readonly text: string,
  ) {}

  route(target: unknown): Route {
    if (target !== this.lastTarget) {
      this.lastRoute =
        this.routes.get(target) ??
        remember(
          this.routes,
          target,
          findRoute(this.meanings, meaningsOf(this.vocabulary, target), this.text, `${target}`),
          MAX_ROUTES,
        );
      this.lastTarget = target;
    }
    return this.lastRoute as Route;
  }
}

const MAX_ROUTES = 32;

function meaningsOf(vocabulary: Vocabulary, unit: unknown): Meanings {
  return typeof unit === "string"
    ? vocabulary.meanings(normalize(unit, "unit"))
    : [{ unit: unitRecord(unit, "convert"), doubt: 0 }];
}

const CHECKS = /* @__PURE__ */ Object.assign(
  { format: /* @__PURE__ */ isOneOf({ raw: 0, tag: 0, verbose: 0 }), exact: isBoolean },
  NUMBER_CHECKS,
);

function resolveArray(
  input: ValueArray,
  { from, to, conversion }: Route,
  options: ConvertOptions,
): FloatArray | string {
  const { format = "raw", exact, delim, locale, digits, decimals } = options;
  if (exact) throw new InvalidArgumentError("Cannot use the option exact on an array: arrays hold floats");
  const isRounded = digits !== undefined || decimals !== undefined;
  if (format === "raw") {
    // A value that is to be rounded converts as a scalar does, so that no half falls to the wrong side.
    const rounded = {
      exact: conversion.exact,
      float: (x: number) => roundDecimal(exactOf(conversion.float(x)), options).toNumber(),
    };
    return (map(isRounded ? rounded : conversion, input) as ValueArray).data;
  }
  const tag = labelled(
    spellValues(input, conversion, (x) => spellNumber(x, options), options),
    to,
  );
  const source = spellValues(input, SAME, (x) => spellNumber(x, { delim, locale }), options);
  return format === "tag" ? tag : `${labelled(source, from)} = ${tag}`;
}

function resolveWith(
  input: Value,
  { from, to, conversion }: Route,
  options: ConvertOptions,
): number | Decimal | string {
  const { format = "raw", exact, delim, locale } = options;
  const value = map(conversion, exact ? exactOf(input) : input);
  if (format === "raw") {
    if (!exact && options.digits === undefined && options.decimals === undefined) return floatOf(value);
    const rounded = roundDecimal(exactOf(value), options);
    return exact ? rounded : rounded.toNumber();
  }
  const tag = labelled(spellNumber(exact ? value : floatOf(value), options), to);
  return format === "tag" ? tag : `${labelled(spellNumber(input, { delim, locale }), from)} = ${tag}`;
}

class Target {
  constructor(
    private readonly value: AnyValue,
    private readonly route: Route,
    private readonly options: ConvertOptions | undefined,
  ) {}

  use(options: unknown): Target {
    return new Target(this.value, this.route, { ...this.options, ...checkOptions<ConvertOptions>(options, CHECKS) });
  }

  resolve(): number | Decimal | FloatArray | string {
    const { value, route, options } = this;
    return options === undefined && typeof value === "number"
      ? route.conversion.float(value)
      : value instanceof ValueArray
        ? resolveArray(value, route, options ?? {})
        : resolveWith(value, route, options ?? {});
  }
}

class Start {
  constructor(
    private readonly value: AnyValue,
    private readonly source: Source,
  ) {}

  to(unit: unknown): Target {
    return new Target(this.value, this.source.route(unit), undefined);
  }
}

/** Starts conversions. It remembers the last source, since a loop repeats one. */
export class Converter {
  private readonly sources = new Map<unknown, Source>();
  private lastUnit: unknown = this;
  private lastSource: Source | undefined;

  constructor(private readonly vocabulary: Vocabulary) {}

  start(value: unknown, unit: unknown): Start {
    if (unit !== this.lastUnit) {
      if (unit === undefined) return this.startFromQuantity(value);
      this.lastSource = this.source(unit);
      this.lastUnit = unit;
    }
    return new Start(typeof value === "number" ? value : readValue(value, `${unit}`), this.lastSource as Source);
  }

  private source(unit: unknown): Source {
    const { vocabulary, sources } = this;
    return (
      sources.get(unit) ?? remember(sources, unit, new Source(vocabulary, meaningsOf(vocabulary, unit), `${unit}`))
    );
  }

  private startFromQuantity(input: unknown): Start {
    const { vocabulary, sources } = this;
    if (typeof input !== "string") {
      const { value, record } =
        input instanceof QuantityRecord
          ? input
          : reject("convert", "a quantity, its text, or a value and a unit", input);
      return new Start(value, new Source(vocabulary, [{ unit: record, doubt: 0 }], record.symbol));
    }
    const { value, meanings, label } = readWritten(vocabulary, input, {});
    return new Start(
      value,
      sources.get(meanings) ?? remember(sources, meanings, new Source(vocabulary, meanings, label)),
    );
  }
}
