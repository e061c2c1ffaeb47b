/** Logic on masks. Each function takes a boolean too, so that one expression serves scalars and arrays. */
import type { Connective, IsMissing, Not, Quantifier } from "../../types/array-functions.js";
import {
  allocate,
  broadcastShapes,
  floatOf,
  isList,
  maskOf,
  ONE,
  operand,
  quantityOf,
  reject,
  type Shape,
  sizeOf,
  typedFunction,
  ValueArray,
} from "../core/index.js";
import { around, axisIn, eachRow, readAxis, readShape, stridesOf } from "./shapes-layout.js";

/** Any byte but 0 is true. */
export interface Flags {
  readonly data: Uint8Array;
  readonly shape: Shape;
}

export function readMask(mask: unknown, action: string): Flags {
  if (typeof mask === "boolean") return { data: Uint8Array.of(+mask), shape: [] };
  if (Array.isArray(mask) && [...mask].every((flag) => typeof flag === "boolean")) {
    return { data: new Uint8Array(mask), shape: [mask.length] };
  }
  const data = mask as Uint8Array & { shape?: unknown };
  if (isList(mask) && data[Symbol.toStringTag] === "Uint8Array") {
    const shape = readShape(data.shape ?? data.length, action);
    if (sizeOf(shape) === data.length) return { data, shape };
  }
  return reject(action, "a mask, a boolean or a flat list of booleans", mask);
}

/** Where the values are NaN, which stands for a missing one. */
export const isMissing: IsMissing = /* @__PURE__ */ typedFunction((x) => {
  const { value } = operand(x, "look for NaN");
  if (!(value instanceof ValueArray)) return Number.isNaN(floatOf(value));
  if (value.engine) return quantityOf(value.engine.isMissing(value), ONE);
  const { data, shape } = value;
  const result = allocate(Uint8Array, shape);
  for (let i = 0; i < data.length; i++) result[i] = +Number.isNaN(data[i]);
  return maskOf(result, shape);
});

/** Where a mask does not hold. */
export const not: Not = /* @__PURE__ */ typedFunction((mask) => {
  if (typeof mask === "boolean") return !mask;
  const { data, shape } = readMask(mask, "take not");
  const result = allocate(Uint8Array, shape);
  for (let i = 0; i < data.length; i++) result[i] = +!data[i];
  return maskOf(result, shape);
});

/** Holds where at least `needed` of two masks do. */
function connective(action: string, needed: number): Connective {
  return typedFunction((first, second) => {
    if (typeof first === "boolean" && typeof second === "boolean") return +first + +second >= needed;
    const [a, b] = [readMask(first, action), readMask(second, action)];
    const shape = broadcastShapes(a.shape, b.shape);
    const result = allocate(Uint8Array, shape);
    const strides = [stridesOf(a.shape, shape.length), stridesOf(b.shape, shape.length)] as const;
    const [di = 0, dj = 0] = strides.map((each) => each.at(-1));
    eachRow(shape, strides, (start, end, i, j) => {
      for (let n = 0; n < end - start; n++) {
        result[start + n] = +(+!!a.data[i + n * di] + +!!b.data[j + n * dj] >= needed);
      }
    });
    return maskOf(result, shape);
  });
}

/** Where both masks hold. They broadcast. */
export const and: Connective = /* @__PURE__ */ connective("take and", 2);

/** Where either mask holds. They broadcast. */
export const or: Connective = /* @__PURE__ */ connective("take or", 1);

/** Gives `decisive` if any flag is that, and otherwise its opposite. */
function quantifier(action: string, decisive: boolean): Quantifier {
  return typedFunction((mask, options) => {
    const { data, shape } = readMask(mask, action);
    const given = readAxis(options);
    const decide = (start: number, length: number, stride: number) => {
      for (let n = 0; n < length; n++) if (!!data[start + n * stride] === decisive) return decisive;
      return !decisive;
    };
    if (given === undefined) return decide(0, data.length, 1);
    const axis = axisIn(shape, given, action);
    const [, length, inner] = around(shape, axis);
    const rest = shape.filter((_, other) => other !== axis);
    const result = allocate(Uint8Array, rest);
    for (let n = 0; n < result.length; n++) {
      result[n] = +decide((n - (n % inner)) * length + (n % inner), length, inner);
    }
    return maskOf(result, rest);
  });
}

/** Whether a mask holds anywhere; with `axis`, a mask of that along the axis. An empty one does not. */
export const any: Quantifier = /* @__PURE__ */ quantifier("take any", true);

/** Whether a mask holds everywhere; with `axis`, a mask of that along the axis. An empty one does. */
export const all: Quantifier = /* @__PURE__ */ quantifier("take all", false);
