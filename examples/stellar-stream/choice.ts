import { InvalidArgumentError, Kiloparsec } from "measurand";
import { type Origin, type Point, stepBetween } from "./geometry.js";
import type { Metric } from "./metrics.js";

/** Costs within this fraction are equal. Otherwise the rounding of a change of units would settle ties. */
export const TIE = 1e-9;

/** Costs are in kpc. */
export interface Candidate {
  readonly point: Point;
  readonly cost: number;
}

/** The stars that are not yet visited. */
export interface Search {
  /** Offers the choice every star that could win it. */
  offerTo(choice: Choice): void;
  remove(point: Point): void;
}

/** Picks one step: the cheapest, and of equals the one to the lowest row, in whatever order stars are offered. */
export class Choice {
  private least = Infinity;
  private leastRow = Infinity;
  private tied: Candidate[] = [];

  constructor(
    readonly from: Origin,
    private readonly metric: Metric,
    private readonly maxCost: number,
    private readonly onlyAhead: boolean,
  ) {}

  private admits(cost: number, cosine: number): boolean {
    if (this.onlyAhead && cosine < -TIE) return false;
    return cost < Infinity && cost <= Math.min(this.least, this.maxCost) * (1 + TIE);
  }

  /** Whether a step could change the outcome, if its cost and row are at least these and its cosine at most that. */
  isOpenTo(cost: number, cosine: number, row: number): boolean {
    return this.admits(cost, cosine) && (cost < this.least || row < this.leastRow);
  }

  /** Gives the step's cost. */
  offer(point: Point): number {
    const step = stepBetween(this.from, point);
    const cost = this.metric.cost(step).in(Kiloparsec);
    if (!(cost >= 0)) {
      throw new InvalidArgumentError(
        `A step must cost zero or more, got ${cost} kpc from star ${step.from} to ${step.to}`,
      );
    }
    if (!this.isOpenTo(cost, step.cosine, point.row)) return cost;
    if (cost <= this.least) {
      this.least = cost;
      this.leastRow = point.row;
      this.tied = this.tied.filter((other) => other.point.row < point.row && other.cost <= cost * (1 + TIE));
    }
    this.tied.push({ point, cost });
    return cost;
  }

  winner(): Candidate | undefined {
    return this.tied.sort((a, b) => a.point.row - b.point.row)[0];
  }
}
