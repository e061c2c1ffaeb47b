import { InvalidArgumentError } from "measurand";
import { element, text } from "./markup.js";
import { drawPanel, type Panel } from "./panel.js";

export interface FigureOptions {
  readonly title?: string;
  /** How many panels go side by side before a new row starts. By default, all. */
  readonly columns?: number;
}

/** The text of an SVG file. A series whose dimension is not its axis's throws a `DimensionMismatchError`. */
export function figure(panels: readonly Panel[], { title, columns = panels.length }: FigureOptions = {}): string {
  if (panels.length === 0) throw new InvalidArgumentError("Cannot draw a figure with no panels");
  if (!Number.isInteger(columns) || columns < 1) {
    throw new InvalidArgumentError(`Cannot draw a figure: columns must be a whole number from 1, got ${columns}`);
  }
  const drawn = panels.map(drawPanel);
  const cellWidth = Math.max(...drawn.map((panel) => panel.width));
  const cellHeight = Math.max(...drawn.map((panel) => panel.height));
  const top = title === undefined ? 0 : 32;
  const width = cellWidth * Math.min(columns, panels.length);
  const height = top + cellHeight * Math.ceil(panels.length / columns);
  const cells = drawn.map(({ markup }, index) => {
    const [x, y] = [(index % columns) * cellWidth, top + Math.floor(index / columns) * cellHeight];
    return element("g", { class: "panel", transform: `translate(${x} ${y})` }, [markup]);
  });
  const page = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}` };
  return `${element("svg", { ...page, "font-family": "sans-serif", "font-size": 12 }, [
    element("rect", { width, height, fill: "white" }),
    ...(title === undefined ? [] : [text(title, { x: width / 2, y: 24, "text-anchor": "middle", "font-size": 16 })]),
    ...cells,
  ])}\n`;
}
