/** Reads branded values out in a unit, and relabels them. */
import type { FloatArray } from "../../types/array.js";
import type { Relabel, ValueIn } from "../../types/branded-unit.js";
import type { UnitFunction } from "./define.js";

/**
 * The plain number, or typed array, that a value reads in a unit. An array is copied unless the unit is coherent.
 *
 * @example
 * valueIn(Kilometer(1.609344), Mile); // 1
 */
export const valueIn = ((x: number | FloatArray, unit: UnitFunction) => (unit.read ?? unit)(x)) as unknown as ValueIn;

/**
 * The same number as another dimension with the same exponents: the way from one kind to another, and between points
 * and differences.
 *
 * @example
 * as(Joule(3), Torque);
 */
export const as = ((x: number) => x) as Relabel;
