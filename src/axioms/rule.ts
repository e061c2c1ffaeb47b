/** What every check is at run time, and the two that look at the unit alone. */
import {
  conversions,
  DimensionRecord,
  isUnit,
  type QuantityRecord,
  reject,
  SAME,
  type UnitRecord,
  unitRecord,
} from "../core/index.js";

/** One answer for the whole quantity, or one for each value of an array. */
export type Verdict = boolean | Uint8Array;

export function holdsAt(verdict: Verdict, offset: number): boolean {
  return typeof verdict === "boolean" ? verdict : verdict[offset] !== 0;
}

/** The offset of the first value that fails, or −1. */
export function firstFailure(verdict: Verdict): number {
  return typeof verdict === "boolean" ? (verdict ? -1 : 0) : verdict.indexOf(0);
}

/** A rule's verdict, and the means to find the clause behind it without judging again. */
export interface Judgement {
  readonly verdict: Verdict;
  /** The clause that fails at an offset, if not the rule as a whole. */
  readonly blame?: (offset: number) => Blame;
}

export interface Blame {
  readonly clause: Rule;
  /** Whether one value is at fault, and not the whole array. */
  readonly isElement: boolean;
}

export function blameAt(rule: Rule, { verdict, blame }: Judgement, offset: number): Blame {
  return blame?.(offset) ?? { clause: rule, isElement: typeof verdict !== "boolean" };
}

export abstract class Rule {
  /** What the rule expects, worded to follow "expected". */
  abstract get text(): string;

  abstract judge(quantity: QuantityRecord): Judgement;

  /** Whether two quantities in one unit may be judged differently. */
  get readsValues(): boolean {
    return true;
  }

  /** The dimensions and units of which whatever passes has one. If there are none, it may be anything. */
  get targets(): readonly Target[] {
    return [];
  }

  /** Whether all that passes this clause is known to pass the other. */
  within(other: Rule): boolean {
    return other === this;
  }
}

/** A dimension, or one unit of it. It takes what the type of the same name takes. */
export class Target extends Rule {
  constructor(
    readonly dimension: DimensionRecord,
    readonly unit?: UnitRecord,
  ) {
    super();
  }

  get text(): string {
    return this.unit ? `${this.dimension} in ${this.unit.symbol}` : `${this.dimension}`;
  }

  override get readsValues(): boolean {
    return false;
  }

  override get targets(): readonly Target[] {
    return [this];
  }

  /** Whether the exponents agree, and the other's kind fits. */
  covers({ signature, kind }: DimensionRecord): boolean {
    return signature === this.dimension.signature && (!kind || kind === this.dimension.kind);
  }

  admits(given: UnitRecord): boolean {
    const { unit, dimension } = this;
    if (!this.covers(given.dimension)) return false;
    return unit
      ? given.role === unit.role && conversions.get(given, unit, "check") === SAME
      : given.role === "plain" || given.role === dimension.details.admits;
  }

  judge({ record }: QuantityRecord): Judgement {
    return { verdict: this.admits(record) };
  }

  override within(other: Rule): boolean {
    if (!(other instanceof Target) || !other.covers(this.dimension)) return false;
    if (this.unit) return other.admits(this.unit);
    const { admits } = this.dimension.details;
    return !other.unit && (!admits || admits === other.dimension.details.admits);
  }
}

/** What a guard knows of a validator, so that a program with no validators bundles none of their code. */
export abstract class RuleHolder {
  constructor(readonly rule: Rule) {}
}

export function ruleOf(check: unknown, action: string): Rule {
  if (check instanceof RuleHolder) return check.rule;
  if (check instanceof DimensionRecord) return new Target(check);
  if (!isUnit(check)) reject(action, "a dimension, a unit or a validator", check);
  const unit = unitRecord(check, action);
  return new Target(unit.dimension, unit);
}
