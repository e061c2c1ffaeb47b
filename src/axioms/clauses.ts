/** The clauses of validators, and how they combine. An array is judged value by value. */
import { areAlike, comparisons, type QuantityRecord, readTruth, spellShape, ValueArray } from "../core/index.js";
import { blameAt, holdsAt, type Judgement, Rule, type Target, type Verdict } from "./rule.js";

function merge(a: Verdict, b: Verdict, join: (x: boolean, y: boolean) => boolean): Verdict {
  const mask = typeof a === "boolean" ? b : a;
  if (typeof mask === "boolean") return join(holdsAt(a, 0), mask);
  return mask.map((_, offset) => +join(holdsAt(a, offset), holdsAt(b, offset)));
}

abstract class Pair extends Rule {
  constructor(
    readonly left: Rule,
    readonly right: Rule,
  ) {
    super();
  }

  override get readsValues(): boolean {
    return this.left.readsValues || this.right.readsValues;
  }
}

export class Both extends Pair {
  get text(): string {
    return `${this.left.text} and ${this.right.text}`;
  }

  override get targets(): readonly Target[] {
    const all = [...this.left.targets, ...this.right.targets];
    return [...all.filter(({ unit }) => unit), ...all.filter(({ unit }) => !unit)];
  }

  judge(quantity: QuantityRecord): Judgement {
    const first = this.left.judge(quantity);
    const second = first.verdict === false ? first : this.right.judge(quantity);
    return {
      verdict: second.verdict !== false && merge(first.verdict, second.verdict, (x, y) => x && y),
      blame: (offset) =>
        first.verdict !== false && (second.verdict === false || holdsAt(first.verdict, offset))
          ? blameAt(this.right, second, offset)
          : blameAt(this.left, first, offset),
    };
  }
}

export class Either extends Pair {
  get text(): string {
    return `(${this.left.text} or ${this.right.text})`;
  }

  override get targets(): readonly Target[] {
    const { left, right } = this;
    return left.targets.length && right.targets.length ? [...left.targets, ...right.targets] : [];
  }

  judge(quantity: QuantityRecord): Judgement {
    const { verdict } = this.left.judge(quantity);
    return { verdict: verdict === true || merge(verdict, this.right.judge(quantity).verdict, (x, y) => x || y) };
  }
}

export class Not extends Rule {
  constructor(readonly inner: Rule) {
    super();
  }

  get text(): string {
    return `not (${this.inner.text})`;
  }

  override get readsValues(): boolean {
    return this.inner.readsValues;
  }

  judge(quantity: QuantityRecord): Judgement {
    return { verdict: merge(this.inner.judge(quantity).verdict, true, (x) => !x) };
  }

  override within(other: Rule): boolean {
    return other instanceof Not && implies(other.inner, this.inner);
  }
}

/** A clause that is a function. Two with one `identity` are the same clause. */
export class Predicate extends Rule {
  constructor(
    private readonly label: string,
    private readonly test: (quantity: QuantityRecord) => Verdict,
    private readonly identity: unknown = label,
  ) {
    super();
  }

  get text(): string {
    return this.label;
  }

  judge(quantity: QuantityRecord): Judgement {
    return { verdict: this.test(quantity) };
  }

  override within(other: Rule): boolean {
    return other instanceof Predicate && other.identity === this.identity;
  }
}

/** One end of a range, which is included. */
export class Limit extends Rule {
  constructor(
    private readonly side: "gte" | "lte",
    private readonly bound: QuantityRecord,
  ) {
    super();
  }

  get text(): string {
    return `at ${this.side === "gte" ? "least" : "most"} ${this.bound}`;
  }

  judge(quantity: QuantityRecord): Judgement {
    const [a, b] = [quantity.record, this.bound.record];
    const clashes = a.linear !== b.linear && [a.role, b.role].includes("difference");
    const compares = areAlike(a.dimension, b.dimension) && !clashes && !comparisons.get(a, b, "compare").reverses;
    return { verdict: compares && readTruth(quantity[this.side](this.bound)) };
  }

  override within(other: Rule): boolean {
    return other instanceof Limit && other.side === this.side && other.judge(this.bound).verdict === true;
  }
}

export function finite(): Rule {
  return new Predicate("a finite value", ({ value }) => {
    if (value instanceof ValueArray)
      return new Uint8Array(value.data.length).map((_, at) => +Number.isFinite(value.data[at]));
    return typeof value === "number" ? Number.isFinite(value) : value.isFinite();
  });
}

/** No lengths mean a scalar, and −1 any length. */
export function shaped(lengths: readonly number[]): Rule {
  if (!lengths.length) return new Predicate("a scalar", ({ value }) => !(value instanceof ValueArray));
  return new Predicate(
    `shape ${spellShape(lengths)}`,
    ({ shape }) =>
      shape.length === lengths.length && lengths.every((length, axis) => length === -1 || length === shape[axis]),
  );
}

/** Whether the clauses show that all that passes `a` passes `b`. */
export function implies(a: Rule, b: Rule): boolean {
  if (b instanceof Both) return implies(a, b.left) && implies(a, b.right);
  if (a instanceof Either) return implies(a.left, b) && implies(a.right, b);
  if (a instanceof Both && (implies(a.left, b) || implies(a.right, b))) return true;
  return b instanceof Either ? implies(a, b.left) || implies(a, b.right) : a.within(b);
}
