/** A k-d tree over all six coordinates, whose boxes shrink as stars are visited. */
import { InvalidArgumentError, KilometerPerSecond, Kiloparsec } from "measurand";
import { type Choice, type Search, TIE } from "./choice.js";
import { type Bounds, type Box, bestSeparation, type Point } from "./geometry.js";
import type { Metric, Separation } from "./metrics.js";

const LEAF_SIZE = 8;
const AXES = [0, 1, 2] as const;
const SPACES = ["position", "velocity"] as const;

interface Extent extends Box {
  readonly low: [number, number, number];
  readonly high: [number, number, number];
}

/** A leaf has points, and any other node has children. */
interface Node extends Bounds {
  readonly parent: Node | undefined;
  readonly position: Extent;
  readonly velocity: Extent;
  children: readonly Node[];
  points: Point[];
  /** The lowest row below it, or infinity once it is empty. */
  firstRow: number;
}

function widen(extent: Extent, low: Box["low"], high: Box["high"]): void {
  for (const axis of AXES) {
    extent.low[axis] = Math.min(extent.low[axis], low[axis]);
    extent.high[axis] = Math.max(extent.high[axis], high[axis]);
  }
}

/** Fits a node to what it holds. */
function refit(node: Node): void {
  for (const space of SPACES) {
    const extent = node[space];
    extent.low.fill(Infinity);
    extent.high.fill(-Infinity);
    for (const point of node.points) widen(extent, point[space], point[space]);
    for (const child of node.children) widen(extent, child[space].low, child[space].high);
  }
  node.firstRow = Infinity;
  for (const { row } of node.points) node.firstRow = Math.min(node.firstRow, row);
  for (const { firstRow } of node.children) node.firstRow = Math.min(node.firstRow, firstRow);
}

/** The coordinate along which a node is widest, as the metric sees it: one that ignores velocity never splits by it. */
function widestCoordinate(node: Node, floorOf: (best: Separation) => number): (point: Point) => number {
  const coordinates = SPACES.flatMap((space) =>
    AXES.map((axis) => {
      const extent = node[space].high[axis] - node[space].low[axis];
      const distance = Kiloparsec(space === "position" ? extent : 0);
      const velocityChange = KilometerPerSecond(space === "velocity" ? extent : 0);
      return { space, axis, width: floorOf({ distance, velocityChange, cosine: 1 }) };
    }),
  );
  const { space, axis } = coordinates.reduce((widest, next) => (next.width > widest.width ? next : widest));
  return (point) => point[space][axis];
}

/** Passes over each box whose floor is above the cheapest step so far, so it picks what brute force would. */
export function kdTree(points: readonly Point[], { floor }: Metric): Search {
  if (!floor)
    throw new InvalidArgumentError('The k-d tree needs a metric with a floor. Give it one, or search by "brute"');
  const floorOf = (best: Separation) => {
    const cost = floor(best).in(Kiloparsec);
    if (Number.isNaN(cost))
      throw new InvalidArgumentError(`The metric's floor is NaN at a distance of ${best.distance}`);
    return cost;
  };
  const leaves = new Map<Point, Node>();

  function build(members: Point[], parent?: Node): Node {
    const extent = (): Extent => ({ low: [0, 0, 0], high: [0, 0, 0] });
    const node: Node = { parent, position: extent(), velocity: extent(), children: [], points: members, firstRow: 0 };
    refit(node);
    if (members.length <= LEAF_SIZE) {
      for (const point of members) leaves.set(point, node);
      return node;
    }
    const coordinate = widestCoordinate(node, floorOf);
    members.sort((a, b) => coordinate(a) - coordinate(b));
    const half = members.length >> 1;
    node.points = [];
    node.children = [build(members.slice(0, half), node), build(members.slice(half), node)];
    return node;
  }

  function visit(nodes: readonly Node[], choice: Choice): void {
    const prospects = [];
    for (const node of nodes) {
      if (node.firstRow === Infinity) continue;
      const best = bestSeparation(choice.from, node);
      prospects.push({ node, least: floorOf(best), cosine: best.cosine });
    }
    const [first, second] = prospects;
    if (first && second && second.least < first.least) prospects.reverse();
    for (const { node, least, cosine } of prospects) {
      if (!choice.isOpenTo(least, cosine, node.firstRow)) continue;
      if (node.children.length > 0) visit(node.children, choice);
      for (const point of node.points) {
        const cost = choice.offer(point);
        if (cost * (1 + TIE) < least) {
          throw new InvalidArgumentError(
            `The metric's floor is too high: ${least} kpc for a step that costs ${cost} kpc`,
          );
        }
      }
    }
  }

  const root = build([...points]);
  return {
    offerTo: (choice) => visit([root], choice),
    remove(point) {
      const leaf = leaves.get(point);
      if (leaf) leaf.points = leaf.points.filter((other) => other !== point);
      for (let node = leaf; node; node = node.parent) refit(node);
    },
  };
}
