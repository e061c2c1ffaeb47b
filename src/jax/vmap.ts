import { vmap as mapRaw } from "@jax-js/jax";
import type { Vmap, VmapOptions } from "../../types/jax/transforms.js";
import {
  type Check,
  checkOptions,
  InvalidArgumentError,
  ShapeError,
  spellShape,
  typedFunction,
} from "../core/index.js";
import { Arguments, BareFunction, readFunction } from "./bare-function.js";

const ACTION = "map";

const isAxes: Check = (value) =>
  Number.isInteger(value) ||
  (Array.isArray(value) && [...value].every((axis) => axis === null || Number.isInteger(axis)))
    ? undefined
    : "a whole number, or a list of one or null for each argument";

/** The axis to map along, for each leaf that has one. */
function mappedAxes(given: Arguments, inAxes: NonNullable<VmapOptions["inAxes"]>): Map<number, number> {
  if (typeof inAxes !== "number" && inAxes.length !== given.trees.length) {
    throw new InvalidArgumentError(
      `Cannot map: inAxes has ${inAxes.length} entries, for ${given.trees.length} arguments`,
    );
  }
  const axes = new Map<number, number>();
  const lengths = new Set<number>();
  for (const [leaf, position] of given.positions.entries()) {
    const axis = typeof inAxes === "number" ? inAxes : inAxes[position];
    if (typeof axis !== "number") continue;
    const { shape } = given.leaf(leaf);
    const length = shape.at(axis);
    if (length === undefined) {
      throw new ShapeError(
        `Cannot map: argument ${position} has shape ${spellShape(shape)}, with no axis ${axis}. To pass it whole, give it null in inAxes`,
      );
    }
    axes.set(leaf, axis < 0 ? axis + shape.length : axis);
    lengths.add(length);
  }
  if (!lengths.size) throw new InvalidArgumentError("Cannot map: expected an array or tensor to map over, got none");
  if (lengths.size > 1)
    throw new ShapeError(`Cannot map: expected axes of one length, got ${[...lengths].join(" and ")}`);
  return axes;
}

/**
 * Makes a function of one sample work on many, which lie along an axis. The results' first axis runs over them.
 *
 * @example
 * vmap((v: Velocity<Tensor>) => norm(v))(MeterPerSecond([[3, 4], [5, 12]])); // [5, 13] m/s
 */
export const vmap: Vmap = /* @__PURE__ */ typedFunction((body, options) => {
  const f = readFunction(body, ACTION);
  const { inAxes = 0 } = checkOptions<VmapOptions>(options, { inAxes: isAxes });
  return (...values: unknown[]) => {
    const given = new Arguments(values, ACTION);
    const axes = mappedAxes(given, inAxes);
    const mapped = [...axes.keys()];
    const bare = new BareFunction((raws) => given.call(f, mapped, raws, ACTION));
    return bare.wrap(mapRaw(bare.run, [[...axes.values()]])(given.raws(mapped)));
  };
});
