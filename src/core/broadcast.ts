/** Applies an operation to arrays, element by element, under NumPy's broadcasting rules. No operand is copied. */
import type { FloatArray } from "../../types/array.js";
import { reject } from "./argument.js";
import { allocate, isFloatArray, type Shape, sizeOf, spellShape, ValueArray } from "./array.js";
import { ShapeError } from "./errors.js";

type Step = (x: number) => number;

/** `finish(combine(left(a), right(b)))`, for each pair of elements. */
export interface Steps {
  readonly left: Step;
  readonly right: Step;
  readonly combine: (a: number, b: number) => number;
  readonly finish: Step;
  /** The loops made for these steps, by the types and strides of the operands. */
  loops?: Loop[];
  /** How many values these steps have given. */
  count?: number;
}

type Output = FloatArray | Uint8Array;

/** Fills `o` from `k` up to `end`. An operand that moves is read at `k` plus its offset, and one that stays at its offset. */
type Loop = (
  o: Output,
  k: number,
  end: number,
  a: FloatArray,
  i: number,
  b: FloatArray,
  j: number,
  steps: Steps,
) => void;

/** By the source of the steps. Closures of one function share a loop, so this is bounded by the program's text. */
const loopsBySource = /* @__PURE__ */ new Map<string, Loop[]>();

/** Steps that have given this many values get loops of their own, in which the engine takes their factors as constants. */
const BUSY = 2e6;

let loopCount = 0;

/**
 * The engine inlines the steps, and reads typed arrays at full speed, only in a loop that has never seen others. So each
 * combination gets a loop of its own, which the count keeps the engine from merging. No outside text goes into it.
 */
function makeLoop(aMoves: boolean, bMoves: boolean): Loop {
  try {
    return Function(
      "o,k,end,a,i,b,j,{left,right,combine,finish}",
      `for(const x=a[i],y=b[j];k<end;k++)o[k]=finish(combine(${aMoves ? "left(a[k+i])" : "left(x)"},${bMoves ? "right(b[k+j])" : "right(y)"}))//${loopCount++}`,
    ) as Loop;
  } catch {
    // A content security policy forbids generated code.
    return (o, start, end, a, i, b, j, { left, right, combine, finish }) => {
      for (let k = start; k < end; k++)
        o[k] = finish(combine(left(a[aMoves ? k + i : i] as number), right(b[bMoves ? k + j : j] as number)));
    };
  }
}

/** The length of an axis, counted from the last. Missing axes have length 1. */
function lengthOf(shape: Shape, fromEnd: number): number {
  return fromEnd > shape.length ? 1 : (shape[shape.length - fromEnd] as number);
}

export function broadcastShapes(a: Shape, b: Shape): Shape {
  if (!b.length || (a.length === 1 && b.length === 1 && a[0] === b[0])) return a;
  const longer = a.length < b.length ? b : a;
  return longer.map((_, axis) => {
    const [m, n] = [lengthOf(a, longer.length - axis), lengthOf(b, longer.length - axis)];
    if (m !== n && m !== 1 && n !== 1) {
      throw new ShapeError(
        `Cannot broadcast shapes ${spellShape(a)} and ${spellShape(b)}: from the last axis back, lengths must match or be 1`,
      );
    }
    return m === 1 ? n : m;
  });
}

/** `out`, if it can take the result. It may be an input itself, but must not be written before it is read. */
export function checkOutput(
  out: unknown,
  Type: { readonly name: string },
  shape: Shape,
  inputs: readonly FloatArray[],
): FloatArray {
  const size = sizeOf(shape);
  if (!isFloatArray(out) || out[Symbol.toStringTag] !== Type.name) reject("write to out", `a ${Type.name}`, out);
  if (out.length !== size)
    throw new ShapeError(`Cannot write shape ${spellShape(shape)} to out: expected ${size} values, got ${out.length}`);
  for (const { buffer, byteOffset, byteLength, length } of inputs) {
    const gap = out.byteOffset - byteOffset;
    const isSame = !gap && length === size && byteLength === out.byteLength;
    if (buffer === out.buffer && !isSame && gap < byteLength && -gap < out.byteLength) {
      throw new ShapeError("Cannot write to out: it partly overlaps an input");
    }
  }
  return out;
}

/** Fills `o`, which has the broadcast `shape`. */
export function broadcast(steps: Steps, a: ValueArray, b: ValueArray, o: Output, shape: Shape): void {
  if (!o.length) return;
  // The last axes make one run, as far back as each operand either moves along all of them or along none.
  let inner = 0;
  let run = 1;
  let aMoves = false;
  let bMoves = false;
  for (; inner < shape.length; inner++) {
    const length = lengthOf(shape, inner + 1);
    if (length === 1) continue;
    const m = lengthOf(a.shape, inner + 1) > 1;
    const n = lengthOf(b.shape, inner + 1) > 1;
    if (run > 1 && (m !== aMoves || n !== bMoves)) break;
    aMoves = m;
    bMoves = n;
    run *= length;
  }
  if (!steps.loops) {
    const source = [steps.left, steps.right, steps.combine, steps.finish].join();
    steps.loops = loopsBySource.get(source) ?? [];
    loopsBySource.set(source, steps.loops);
  }
  const variant =
    +aMoves +
    2 * +bMoves +
    (a.data.BYTES_PER_ELEMENT & 4) +
    2 * (b.data.BYTES_PER_ELEMENT & 4) +
    4 * (o.BYTES_PER_ELEMENT & 4);
  steps.loops[variant] ??= makeLoop(aMoves, bMoves);
  const loop = steps.loops[variant];
  const count = steps.count ?? 0;
  steps.count = count + o.length;
  if (count < BUSY && steps.count >= BUSY) steps.loops = [];
  for (let k = 0; k < o.length; k += run) {
    let i = aMoves ? -k : 0;
    let j = bMoves ? -k : 0;
    let aStride = aMoves ? run : 1;
    let bStride = bMoves ? run : 1;
    for (let fromEnd = inner + 1, rest = k / run; rest; fromEnd++) {
      const length = lengthOf(shape, fromEnd);
      const index = rest % length;
      const m = lengthOf(a.shape, fromEnd);
      const n = lengthOf(b.shape, fromEnd);
      i += (index % m) * aStride;
      j += (index % n) * bStride;
      aStride *= m;
      bStride *= n;
      rest = (rest - index) / length;
    }
    loop(o, k, k + run, a.data, i | 0, b.data, j | 0, steps);
  }
}

/** The result, in `out` if that is given. It is Float32 if every operand that is an array is. */
export function elementwise(steps: Steps, a: ValueArray | number, b: ValueArray | number, out?: unknown): ValueArray {
  const isSingle = (x: ValueArray | number) => typeof x === "number" || x.data.BYTES_PER_ELEMENT === 4;
  const Type = isSingle(a) && isSingle(b) ? Float32Array : Float64Array;
  const x = asArray(a);
  const y = asArray(b);
  const shape = broadcastShapes(x.shape, y.shape);
  const data = out === undefined ? allocate<FloatArray>(Type, shape) : checkOutput(out, Type, shape, [x.data, y.data]);
  broadcast(steps, x, y, data, shape);
  return new ValueArray(data, shape);
}

export function asArray(x: ValueArray | number): ValueArray {
  if (typeof x !== "number") return x;
  const data = new Float64Array(1);
  data[0] = x;
  return new ValueArray(data, []);
}
