import { InvalidArgumentError, Kiloparsec, type Length } from "measurand";
import { bruteForce } from "./brute-force.js";
import { type Candidate, Choice, TIE } from "./choice.js";
import { originAt, type Point, pointsOf } from "./geometry.js";
import { kdTree } from "./kd-tree.js";
import type { Metric } from "./metrics.js";
import type { Stars } from "./stars.js";

export const DIRECTIONS = ["both", "forward", "backward"] as const;
export const SEARCHES = ["tree", "brute"] as const;

export interface WalkOptions {
  readonly metric: Metric;
  /** The first star's row. By default, 0. */
  readonly start?: number | undefined;
  /**
   * With the stars' motion or against it. The first step goes that way, and later ones where the metric leads. By
   * default "both", in which the path grows at whichever end has the cheaper step, so it can start at any star.
   */
  readonly direction?: (typeof DIRECTIONS)[number] | undefined;
  /** The most that a step may cost. The walk ends when none is left so cheap. By default there is no limit. */
  readonly maxStep?: Length | undefined;
  /** Both give the same order. By default the tree, if the metric has a floor. */
  readonly search?: (typeof SEARCHES)[number] | undefined;
}

export interface Walk {
  /** The rows of the stars on the path, from its trailing end to its leading end, whichever way it was walked. */
  readonly order: Uint32Array;
  /** The other rows, rising. */
  readonly skipped: Uint32Array;
}

/** One end of the growing path. */
interface End {
  readonly sense: 1 | -1;
  readonly rows: number[];
  next: Candidate | undefined;
}

function checkChoice(name: string, given: string, choices: readonly string[]): void {
  if (!choices.includes(given))
    throw new InvalidArgumentError(`${name} must be one of ${choices.join(", ")}, got ${given}`);
}

/** Orders stars by stepping from each to the nearest one not yet visited. */
export function walk(stars: Stars, options: WalkOptions): Walk {
  const { metric, start = 0, direction = "both", maxStep, search = metric.floor ? "tree" : "brute" } = options;
  checkChoice("direction", direction, DIRECTIONS);
  checkChoice("search", search, SEARCHES);
  const maxCost = maxStep?.in(Kiloparsec) ?? Infinity;
  if (!(maxCost > 0)) throw new InvalidArgumentError(`The largest step must be above zero, got ${maxStep}`);
  const points = pointsOf(stars);
  const first = points[start];
  if (!first) throw new InvalidArgumentError(`Cannot start at star ${start} of ${points.length}, counting from 0`);

  const unvisited = search === "tree" ? kdTree(points, metric) : bruteForce(points);
  unvisited.remove(first);
  const ahead: End = { sense: 1, rows: [], next: undefined };
  const behind: End = { sense: -1, rows: [], next: undefined };
  const ends = { both: [ahead, behind], forward: [ahead], backward: [behind] }[direction];

  const lookFrom = (end: End) => {
    const tip: Point = points[end.rows.at(-1) ?? start] ?? first;
    const choice = new Choice(originAt(tip, end.sense), metric, maxCost, tip === first);
    unvisited.offerTo(choice);
    end.next = choice.winner();
  };
  const cheaperEnd = () =>
    (behind.next?.cost ?? Infinity) * (1 + TIE) < (ahead.next?.cost ?? Infinity) ? behind : ahead;

  ends.forEach(lookFrom);
  for (let end = cheaperEnd(); end.next; end = cheaperEnd()) {
    const { point } = end.next;
    end.rows.push(point.row);
    unvisited.remove(point);
    ends.filter(({ next }) => next?.point === point).forEach(lookFrom);
  }

  const order = Uint32Array.from([...behind.rows.reverse(), start, ...ahead.rows]);
  const visited = new Set(order);
  return { order, skipped: Uint32Array.from(points.keys()).filter((row) => !visited.has(row)) };
}
