import type { Dimension } from "../../types/dimension.js";
import type { Role } from "../../types/quantity.js";
import { NOUN, Printable, reject } from "./argument.js";
import { LimitError } from "./errors.js";
import { exponentText, isSupported, multiplyTerms, spellTerms, type Terms } from "./terms.js";
import type { ScaleRules, UnitRecord } from "./unit-record.js";

/** The built-in axes by their base units, in the order of a signature. Others follow them, as "[name]". */
const AXES = ["kg", "m", "s", "A", "K", "mol", "cd", "rad", "bit"];
const AXIS_NAMES = [
  "mass",
  "length",
  "time",
  "current",
  "temperature",
  "amount of substance",
  "luminous intensity",
  "angle",
  "information",
];

function axisName(axis: string): string {
  return AXIS_NAMES[AXES.indexOf(axis)] ?? axis.slice(1, -1);
}

function sortKey(axis: string): string {
  return AXES.includes(axis) ? `\0${AXES.indexOf(axis)}` : axisName(axis);
}

/** The first dimension that was named for each signature. A bundle holds only those that it uses. */
const named = /* @__PURE__ */ new Map<string, DimensionRecord>();

export interface DimensionDetails {
  /** Set on dimensions that share their exponents and never mix. */
  readonly kind?: string;
  /** The coherent unit that a point, a level or another kind converts to. */
  readonly unit?: () => UnitRecord;
  /** The role that this dimension's type takes besides plain quantities. */
  readonly admits?: Role;
  /** Rules that every unit of this dimension follows. */
  readonly rules?: ScaleRules;
}

/** What a `Dimension` is at run time. */
export class DimensionRecord extends Printable {
  declare readonly "~quantities": never;
  #terms: Terms<string> | undefined;

  constructor(
    readonly signature: string,
    private readonly givenName?: string,
    readonly details: DimensionDetails = {},
  ) {
    super();
    if (givenName && !named.has(signature)) named.set(signature, this);
  }

  get [NOUN](): string {
    return "dimension";
  }

  get kind(): string | undefined {
    return this.details.kind;
  }

  get name(): string {
    return this.givenName ?? named.get(this.signature)?.name ?? spellTerms(this.terms, axisName);
  }

  get terms(): Terms<string> {
    this.#terms ??= [...this.signature.matchAll(/(\[.*?\]|[a-z]+)(?:\^(-?\d+)(?:\/(\d+))?)?/gi)].map(
      ([, axis = "", numerator = 1, denominator = 1]) => [axis, (12 * +numerator) / +denominator],
    );
    return this.#terms;
  }

  get exponents(): Record<string, number> {
    return Object.fromEntries(this.terms.map(([axis, twelfths]) => [axisName(axis), twelfths / 12]));
  }

  equals(other: unknown): boolean {
    const { signature, kind } = dimensionRecord(other, "compare");
    return signature === this.signature && kind === this.kind;
  }

  override toString(): string {
    return this.name;
  }

  toJSON(): string {
    return this.name;
  }
}

export const DIMENSIONLESS: DimensionRecord = /* @__PURE__ */ new DimensionRecord("1", "dimensionless");

export function dimensionRecord(value: unknown, action: string): DimensionRecord {
  return value instanceof DimensionRecord ? value : reject(action, "a dimension", value);
}

/** The dimension of that signature that has no kind. */
export function dimensionOfSignature(signature: string): DimensionRecord {
  const known = named.get(signature);
  return known && !known.kind ? known : new DimensionRecord(signature);
}

/** `a` times `b` to the power `exponent`. The result has no kind. */
export function multiplyDimensions(a: DimensionRecord, b: DimensionRecord, exponent: number): DimensionRecord {
  const terms = [...multiplyTerms(a.terms, b.terms, exponent)].sort((x, y) => (sortKey(x[0]) < sortKey(y[0]) ? -1 : 1));
  if (!isSupported(terms)) {
    const powers = terms.map(([axis, twelfths]) => `${axis}^${twelfths / 12}`).join(" ");
    throw new LimitError(`Exponent out of range in ${powers}: exponents are whole twelfths within ±24`);
  }
  const spelled = terms.map(([axis, twelfths]) => (twelfths === 12 ? axis : `${axis}^${exponentText(twelfths)}`));
  return dimensionOfSignature(spelled.join(" ") || "1");
}

/** A record as the public type that its definition gives it. */
export function typedDimension<D = Dimension>(record: DimensionRecord): D {
  return record as D;
}
