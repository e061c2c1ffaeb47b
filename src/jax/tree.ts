/** The arguments and results of transformed functions: quantities, in lists and plain objects, among settings. */
import { isUnit, LimitError, ONE, QuantityRecord, reject } from "../core/index.js";

const MAX_DEPTH = 64;

export interface Tree {
  readonly leaves: readonly QuantityRecord[];
  /** All but the quantities, in order. Two trees have one structure if these are the same. */
  readonly outline: readonly unknown[];
  /** The same structure around other leaves. It keeps none of the first ones alive. */
  readonly rebuild: (leaves: readonly unknown[]) => unknown;
}

type Builder = (leaves: readonly unknown[]) => unknown;

const [LEAF, LIST, RECORD] = [Symbol(), Symbol(), Symbol()];

const leafAt =
  (index: number): Builder =>
  (leaves) =>
    leaves[index];

const fixed =
  (setting: unknown): Builder =>
  () =>
    setting;

function container(parts: readonly Builder[], names?: readonly string[]): Builder {
  return (leaves) =>
    names
      ? Object.fromEntries(parts.map((part, index) => [names[index], part(leaves)]))
      : parts.map((part) => part(leaves));
}

/** A plain number is a setting, unless `hasNumbers` makes it a dimensionless quantity. */
export function flatten(root: unknown, action: string, hasNumbers = false): Tree {
  const leaves: QuantityRecord[] = [];
  const outline: unknown[] = [];
  const visit = (node: unknown, depth: number): Builder => {
    if (depth > MAX_DEPTH)
      throw new LimitError(`Cannot ${action}: values nest more than ${MAX_DEPTH} deep, or in a circle`);
    if (node instanceof QuantityRecord || (hasNumbers && typeof node === "number")) {
      outline.push(LEAF);
      return leafAt(leaves.push(typeof node === "number" ? new QuantityRecord(node, ONE) : node) - 1);
    }
    if (typeof node !== "object" || !node || isUnit(node)) {
      outline.push(node);
      return fixed(node);
    }
    if (Array.isArray(node)) {
      outline.push(LIST, node.length);
      return container(Array.from(node, (item) => visit(item, depth + 1)));
    }
    // Anything else might hide a quantity from the transformation, or change after `jit` has seen it.
    const prototype = Object.getPrototypeOf(node);
    if (prototype && Object.getPrototypeOf(prototype)) reject(action, "quantities, in lists and plain objects", node);
    const names = Object.keys(node);
    outline.push(RECORD, names.length);
    for (const name of names) outline.push(name);
    return container(
      Object.values(node).map((item) => visit(item, depth + 1)),
      names,
    );
  };
  return { rebuild: visit(root, 0), leaves, outline };
}
