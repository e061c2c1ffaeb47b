import { type AnyQuantity, One, ShapeError, type Unit } from "measurand";
import { seriesColor } from "./colors.js";
import { colorBar, FRAME, frame, legend } from "./guides.js";
import { dots, line } from "./marks.js";
import { element, text } from "./markup.js";
import { scaleOf } from "./scale.js";

/** An array quantity. A point with a NaN or an infinity is left out, and breaks a line. */
export type Values = AnyQuantity<Float64Array | Float32Array>;

export interface Axis {
  readonly label: string;
  /** Every series is converted to it. By default, the first one's unit. */
  readonly unit?: Unit;
}

interface Points {
  readonly x: Values;
  readonly y: Values;
  /** Its name in the legend. Without one it is not listed. */
  readonly label?: string;
  /** A CSS color. By default each series has its own. */
  readonly color?: string;
}

export interface Line extends Points {
  readonly mark: "line";
  readonly dashed?: boolean;
}

export interface Dots extends Points {
  readonly mark: "dots";
  /** Colors each dot by its value, along the panel's color bar. */
  readonly value?: Values;
  /** In pixels. */
  readonly radius?: number;
  readonly hollow?: boolean;
}

export type Series = Line | Dots;

export interface Panel {
  readonly title?: string;
  readonly x: Axis;
  readonly y: Axis;
  /** The color bar, which is drawn if any dots have a `value`. */
  readonly value?: Axis;
  /** Later ones are drawn over earlier ones. */
  readonly series: readonly Series[];
}

/** A panel as markup, with its origin at the top left. */
export interface DrawnPanel {
  readonly markup: string;
  readonly width: number;
  readonly height: number;
}

/** An axis with its unit settled. */
function measure(axis: Axis, columns: readonly Values[], margin: number) {
  const unit: Unit = axis.unit ?? columns[0]?.unit ?? One;
  const scale = scaleOf(
    columns.map((column) => column.in(unit)),
    margin,
  );
  return {
    scale,
    caption: unit.equals(One) ? axis.label : `${axis.label} [${unit.symbol}]`,
    fractions: (column: Values) => Float64Array.from(column.in(unit), scale.fraction),
  };
}

function valuesOf(series: Series): Values[] {
  return series.mark === "dots" && series.value ? [series.value] : [];
}

export function drawPanel(panel: Panel): DrawnPanel {
  for (const [index, series] of panel.series.entries()) {
    const counts = [series.x, series.y, ...valuesOf(series)].map((column) => column.mag.length);
    if (counts.some((count) => count === undefined || count !== counts[0])) {
      const name = series.label ?? `series ${index + 1}`;
      const lengths = counts.map((count) => count ?? "a scalar").join(" and ");
      throw new ShapeError(`Cannot draw ${name}: expected arrays of one length, got ${lengths}`);
    }
  }
  const [xs, ys] = [panel.series.map((series) => series.x), panel.series.map((series) => series.y)];
  const values = panel.series.flatMap(valuesOf);
  const x = measure(panel.x, xs, 0.04);
  const y = measure(panel.y, ys, 0.04);
  const value = measure(panel.value ?? { label: "" }, values, 0);

  const colored = panel.series.map((series, index) => ({ ...series, color: series.color ?? seriesColor(index) }));
  const marks = colored.map((series) => {
    const pixels = {
      x: x.fractions(series.x).map((fraction) => FRAME.left + fraction * FRAME.width),
      y: y.fractions(series.y).map((fraction) => FRAME.top + (1 - fraction) * FRAME.height),
    };
    if (series.mark === "line") return line(pixels, series);
    return dots(pixels, series, series.value && value.fractions(series.value));
  });
  const key = legend(colored);
  const heading = { x: FRAME.left + FRAME.width / 2, y: FRAME.top - 10, "text-anchor": "middle", "font-size": 14 };
  return {
    markup: [
      frame(x, y),
      ...(panel.title === undefined ? [] : [text(panel.title, heading)]),
      element("g", { class: "marks" }, marks),
      ...(values.length > 0 ? [colorBar(value)] : []),
      key.markup,
    ].join("\n"),
    width: FRAME.left + FRAME.width + (values.length > 0 ? 100 : 20),
    height: key.bottom,
  };
}
