/**
 * A small SVG plotter for quantities.
 *
 * @example
 * const svg = figure([
 *   {
 *     title: "t = 0.5 s",
 *     x: { label: "x" },
 *     y: { label: "u", unit: MeterPerSecond },
 *     series: [
 *       { mark: "line", label: "exact", x, y: exact },
 *       { mark: "line", label: "fitted", x, y: fitted, dashed: true },
 *       { mark: "dots", label: "readings", x: places, y: readings },
 *     ],
 *   },
 * ]);
 */
export { type FigureOptions, figure } from "./figure.js";
export type { Axis, Dots, Line, Panel, Series, Values } from "./panel.js";
