import { rampColor } from "./colors.js";
import { element, rounded } from "./markup.js";

export interface Pixels {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

export interface Style {
  readonly color: string;
  readonly dashed?: boolean;
  readonly radius?: number;
  readonly hollow?: boolean;
}

/** A line through the points, broken where one is missing. */
export function line(pixels: Pixels, { color, dashed }: Style): string {
  let path = "";
  let previous: string | undefined;
  for (let index = 0; index < pixels.x.length; index++) {
    const [x, y] = [pixels.x[index] ?? NaN, pixels.y[index] ?? NaN];
    const point = Number.isFinite(x + y) ? `${rounded(x)} ${rounded(y)}` : undefined;
    if (point !== undefined && point !== previous) path += (previous === undefined ? "M" : "L") + point;
    previous = point;
  }
  return element("path", {
    d: path,
    fill: "none",
    stroke: color,
    "stroke-width": 1.6,
    "stroke-linejoin": "round",
    "stroke-dasharray": dashed ? "6 4" : undefined,
  });
}

/** A dot at each point. Of those on one pixel only the topmost is written, which bounds the file's size. */
export function dots(pixels: Pixels, { color, radius = 2.5, hollow }: Style, shades?: ArrayLike<number>): string {
  const topmost = new Map<string, { cx: number; cy: number; shade: number }>();
  for (let index = 0; index < pixels.x.length; index++) {
    const [cx, cy, shade] = [pixels.x[index] ?? NaN, pixels.y[index] ?? NaN, shades?.[index] ?? 0];
    if (!Number.isFinite(cx + cy + shade)) continue;
    const pixel = `${Math.round(cx)} ${Math.round(cy)}`;
    topmost.delete(pixel);
    topmost.set(pixel, { cx, cy, shade });
  }
  const paint = hollow ? "stroke" : "fill";
  const circles = [...topmost.values()].map(({ cx, cy, shade }) =>
    element("circle", { cx, cy, r: radius, [paint]: shades && rampColor(shade) }),
  );
  return element("g", { fill: "none", [paint]: color }, circles);
}
