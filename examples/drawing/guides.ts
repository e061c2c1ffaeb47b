import { rampColor } from "./colors.js";
import { dots, line, type Style } from "./marks.js";
import { element, text } from "./markup.js";
import { type Scale, tickLabel } from "./scale.js";

/** Where a panel's data go, in pixels. */
export const FRAME = { left: 72, top: 32, width: 320, height: 280 };

const RIGHT = FRAME.left + FRAME.width;
const BOTTOM = FRAME.top + FRAME.height;

interface Guide {
  readonly scale: Scale;
  readonly caption: string;
}

function upright(caption: string, x: number): string {
  return text(caption, {
    transform: `translate(${x} ${BOTTOM - FRAME.height / 2}) rotate(-90)`,
    "text-anchor": "middle",
  });
}

/** The box, the grid, and each axis's ticks and caption. */
export function frame(x: Guide, y: Guide): string {
  const across = x.scale.ticks.flatMap((tick) => {
    const at = FRAME.left + x.scale.fraction(tick) * FRAME.width;
    return [
      element("line", { x1: at, x2: at, y1: FRAME.top, y2: BOTTOM, stroke: "#e6e6e6" }),
      text(tickLabel(tick), { x: at, y: BOTTOM + 16, "text-anchor": "middle" }),
    ];
  });
  const up = y.scale.ticks.flatMap((tick) => {
    const at = BOTTOM - y.scale.fraction(tick) * FRAME.height;
    return [
      element("line", { x1: FRAME.left, x2: RIGHT, y1: at, y2: at, stroke: "#e6e6e6" }),
      text(tickLabel(tick), { x: FRAME.left - 6, y: at + 4, "text-anchor": "end" }),
    ];
  });
  const caption = text(x.caption, { x: RIGHT - FRAME.width / 2, y: BOTTOM + 36, "text-anchor": "middle" });
  const box = { x: FRAME.left, y: FRAME.top, width: FRAME.width, height: FRAME.height };
  return [
    element("g", { class: "x" }, [...across, caption]),
    element("g", { class: "y" }, [...up, upright(y.caption, 18)]),
    element("rect", { ...box, fill: "none", stroke: "#555" }),
  ].join("\n");
}

/** The ramp of colors, to the right of the box. */
export function colorBar({ scale, caption }: Guide): string {
  const count = 56;
  const height = FRAME.height / count;
  const bands = Array.from({ length: count }, (_, band) =>
    element("rect", {
      x: RIGHT + 10,
      y: BOTTOM - (band + 1) * height,
      width: 12,
      height,
      fill: rampColor((band + 0.5) / count),
    }),
  );
  const ticks = scale.ticks.map((tick) =>
    text(tickLabel(tick), { x: RIGHT + 26, y: BOTTOM - scale.fraction(tick) * FRAME.height + 4 }),
  );
  return element("g", { class: "value", "shape-rendering": "crispEdges" }, [
    ...bands,
    ...ticks,
    upright(caption, RIGHT + 78),
  ]);
}

/** About the width of a character, since only the viewer knows the font. */
const CHARACTER = 7;

/** The labeled series, in rows below the box, where they hide no data. */
export function legend(series: readonly (Style & { readonly mark: "line" | "dots"; readonly label?: string })[]) {
  const entries: string[] = [];
  let [x, y] = [FRAME.left, BOTTOM + 56];
  for (const one of series) {
    if (one.label === undefined) continue;
    const width = 40 + one.label.length * CHARACTER;
    if (x > FRAME.left && x + width > RIGHT + 14) [x, y] = [FRAME.left, y + 18];
    const sample = one.mark === "line" ? line({ x: [x, x + 20], y: [y, y] }, one) : dots({ x: [x + 10], y: [y] }, one);
    entries.push(sample, text(one.label, { x: x + 26, y: y + 4 }));
    x += width;
  }
  return { markup: element("g", { class: "legend" }, entries), bottom: entries.length > 0 ? y + 16 : BOTTOM + 48 };
}
