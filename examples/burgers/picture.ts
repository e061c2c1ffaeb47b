/** Draws the network's flow, beside the exact one if there is one. */
import { format, type Velocity } from "measurand";
import { full, linspace } from "measurand/math";
import { figure, type Panel, type Series } from "../drawing/index.js";
import { grid, type Points } from "./points.js";
import type { Domain, Readings } from "./readings.js";

export interface Solution {
  readonly name: string;
  readonly at: (points: Points) => Velocity<Float64Array> | Promise<Velocity<Float64Array>>;
}

/** The first row maps each solution and shows the readings. The second cuts across them at evenly spaced times. */
export async function picture(solutions: readonly Solution[], readings: Readings, domain: Domain): Promise<string> {
  const map = (title: string, { x, t }: Points, value: Velocity<Float64Array>, radius: number): Panel => ({
    title,
    x: { label: "x" },
    y: { label: "t" },
    value: { label: "u" },
    series: [{ mark: "dots", x, y: t, value, radius }],
  });
  const panels = [map("Readings", readings, readings.u, 3)];
  const mesh = grid(domain, 80, 70);
  for (const { name, at } of solutions) panels.push(map(name, mesh, await at(mesh), 2.8));

  const columns = panels.length;
  const x = linspace(domain.x.min, domain.x.max, 600);
  for (let cut = 1; cut <= columns; cut++) {
    const time = domain.t.min.add(domain.t.max.sub(domain.t.min).mul(cut / (columns + 1)));
    const series: Series[] = [];
    for (const [index, { name, at }] of solutions.entries()) {
      series.push({ mark: "line", label: name, x, y: await at({ x, t: full(x.shape, time) }), dashed: index > 0 });
    }
    panels.push({ title: `t = ${format(time, { digits: 5 })}`, x: { label: "x" }, y: { label: "u" }, series });
  }
  return figure(panels, { title: "Burgers' equation", columns });
}
