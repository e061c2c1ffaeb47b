import { KilometerPerSecond, Kiloparsec, type Length } from "measurand";
import { norm } from "measurand/linalg";
import { slice, take } from "measurand/math";
import { type Dots, figure, type Panel } from "../drawing/index.js";
import type { Fit } from "./autoencoder.js";
import type { Stars } from "./stars.js";
import type { Walk } from "./walk.js";

/** The stream from above and from the side, and the stars' speeds along it, as SVG. */
export function drawStream(stars: Stars, { order, skipped }: Walk, { along, track }: Fit, title: string): string {
  const alongAxis = { label: "position along the path", unit: Kiloparsec };
  const radius = along.mag.length > 500 ? 1.6 : 3.5;
  const path = take(stars.position, order, { axis: 0 });

  const view = (name: string, up: 1 | 2): Panel => {
    const project = (points: Length<Float64Array>) => ({ x: slice(points, {}, 0), y: slice(points, {}, up) });
    return {
      title: name,
      x: { label: "x", unit: Kiloparsec },
      y: { label: up === 1 ? "y" : "z", unit: Kiloparsec },
      value: alongAxis,
      series: [
        { mark: "dots", label: "stars", ...project(stars.position), value: along, radius },
        { mark: "line", label: "walk", ...project(path), color: "#d9541e" },
        { mark: "line", label: "autoencoder", ...project(track), color: "black", dashed: true },
      ],
    };
  };
  const speed = norm(stars.velocity, { axis: 1 });
  const unrolled = (label: string, rows: Uint32Array, color: string): Dots => ({
    mark: "dots",
    label,
    x: take(along, rows),
    y: take(speed, rows),
    color,
    radius,
  });
  const speeds: Panel = {
    title: "Unrolled",
    x: alongAxis,
    y: { label: "speed", unit: KilometerPerSecond },
    series: [unrolled("skipped", skipped, "#999"), unrolled("walked", order, "#d9541e")].filter(
      ({ x }) => x.mag.length > 0,
    ),
  };
  return figure([view("From above", 1), view("From the side", 2), speeds], { title });
}
