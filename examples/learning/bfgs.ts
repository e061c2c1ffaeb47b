/**
 * The BFGS method with Oren and Luenberger's self-scaling. It keeps the whole inverse Hessian, so it suits networks of up
 * to a few thousand weights, and fits them far more closely than Adam does in the same number of steps.
 */

export interface Evaluation {
  readonly value: number;
  readonly gradient: Float64Array;
}

export type Objective = (point: Float64Array) => Evaluation | Promise<Evaluation>;

export interface Iterate extends Evaluation {
  readonly point: Float64Array;
}

/** The inverse Hessian then takes 200 MB. */
const MOST_VARIABLES = 5000;
const MOST_TRIALS = 20;
/** Wolfe's conditions: a step must win this share of the fall that the slope promises, and flatten the slope to this. */
const FALL = 1e-4;
const FLATTENING = 0.9;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += (a[index] ?? 0) * (b[index] ?? 0);
  return sum;
}

const moved = (from: Float64Array, along: Float64Array, distance: number) =>
  from.map((x, index) => x + distance * (along[index] ?? 0));

/** A step that meets Wolfe's conditions, if there is one to be found. */
async function searchLine(objective: Objective, from: Iterate, direction: Float64Array) {
  const slope = dot(from.gradient, direction);
  let [short, length, long] = [0, 1, Infinity];
  for (let trial = 0; trial < MOST_TRIALS && slope < 0; trial++) {
    const point = moved(from.point, direction, length);
    const to = { ...(await objective(point)), point };
    // Written so that a value of NaN counts as too long a step.
    if (!(to.value <= from.value + FALL * length * slope)) long = length;
    else if (dot(to.gradient, direction) >= FLATTENING * slope) return { to, length };
    else short = length;
    length = long === Infinity ? 4 * length : short + (long - short) / 3;
  }
  return undefined;
}

export class Bfgs {
  /** The rows of the inverse Hessian. */
  private readonly rows: readonly Float64Array[];

  constructor(size: number) {
    if (size > MOST_VARIABLES) throw new RangeError(`BFGS takes up to ${MOST_VARIABLES} variables, got ${size}`);
    this.rows = Array.from({ length: size }, () => new Float64Array(size));
    this.forget();
  }

  /**
   * Yields ever lower points, until it finds none. What it learns of the curvature carries over to the next descent, so
   * that one on a like objective starts at full speed.
   */
  async *descend(objective: Objective, start: Float64Array): AsyncGenerator<Iterate> {
    let from: Iterate = { ...(await objective(start)), point: start };
    if (!Number.isFinite(from.value)) throw new RangeError(`Cannot descend from a value of ${from.value}`);
    for (;;) {
      const direction = this.times(from.gradient).map((x) => -x);
      const found = await searchLine(objective, from, direction);
      if (!found) return this.forget();
      const { to, length } = found;
      const step = moved(to.point, from.point, -1);
      this.learn(step, moved(to.gradient, from.gradient, -1), -length * dot(from.gradient, step));
      from = to;
      yield to;
    }
  }

  private forget(): void {
    for (const [index, row] of this.rows.entries()) row.fill(0)[index] = 1;
  }

  private times(vector: Float64Array): Float64Array {
    return Float64Array.from(this.rows, (row) => dot(row, vector));
  }

  /** `change` is that of the gradient over `step`, and `expected` the curvature along it by the estimate so far. */
  private learn(step: Float64Array, change: Float64Array, expected: number): void {
    const curvature = dot(step, change);
    if (!(curvature > 0)) return;
    const growth = Math.max(1, expected / curvature);
    const image = this.times(change).map((x) => (growth * x) / curvature);
    const half = moved(image, step, -(1 + dot(change, image)) / (2 * curvature));
    for (const [i, row] of this.rows.entries()) {
      const [stepAt, halfAt] = [step[i] ?? 0, half[i] ?? 0];
      for (let j = 0; j < row.length; j++) {
        row[j] = growth * (row[j] ?? 0) - stepAt * (half[j] ?? 0) - halfAt * (step[j] ?? 0);
      }
    }
  }
}
