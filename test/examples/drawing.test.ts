import {
  Celsius,
  Centimeter,
  DimensionMismatchError,
  Fahrenheit,
  Kilometer,
  Meter,
  MeterPerSecond,
  One,
  Second,
} from "measurand";
import { expect, test } from "vitest";
import { figure } from "../../examples/drawing/index.js";

const axes = { x: { label: "t" }, y: { label: "h" } };
const draw = (series, more = {}) => figure([{ ...axes, series, ...more }]);
const texts = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map((match) => match[1]);
const group = (svg, name) => svg.split(`<g class="${name}"`)[1].split("<g class=")[0];
const circles = (svg) =>
  [...group(svg, "marks").matchAll(/<circle cx="(.*?)" cy="(.*?)" r=".*?"(?: fill="(.*?)")?/g)].map((match) => ({
    x: +match[1],
    y: +match[2],
    fill: match[3],
  }));

test("a dot sits on the grid lines of its coordinates, in the axes' units", () => {
  const svg = draw([{ mark: "dots", x: Second([0, 4, 10]), y: Kilometer([0, 0.2, 0.5]) }], {
    y: { label: "h", unit: Meter },
  });
  const dot = circles(svg)[1];
  expect(group(svg, "x")).toMatch(new RegExp(`x1="${dot.x}"[^>]*>\\n<text[^>]*>4<`));
  expect(group(svg, "y")).toMatch(new RegExp(`y1="${dot.y}"[^>]*>\\n<text[^>]*>200<`));
  expect(texts(group(svg, "x"))).toEqual(["0", "2", "4", "6", "8", "10", "t [s]"]);
  expect(texts(group(svg, "y")).at(-1)).toBe("h [m]");
  expect(circles(svg)[2].y).toBeLessThan(dot.y);
});

test("series in different units share an axis", () => {
  const [a, b, c, d] = circles(
    draw([
      { mark: "dots", x: Meter([1, 2]), y: Celsius([0, 100]) },
      { mark: "dots", x: Centimeter([100, 200]), y: Fahrenheit([32, 212]) },
    ]),
  );
  expect([c, d]).toEqual([a, b]);
});

test("ticks are round at any size, and a pure number has no unit", () => {
  const ticks = (values) => texts(group(draw([{ mark: "line", x: One(values), y: One(values) }]), "x"));
  expect(ticks([-0.3, 0.3])).toEqual(["−0.2", "0", "0.2", "t"]);
  expect(ticks([0, 3e19])).toEqual(["0", "1e19", "2e19", "3e19", "t"]);
  expect(ticks([5, 5])).toContain("5");
  expect(ticks([])).toContain("0");
});

test("a missing value breaks a line and hides a dot", () => {
  const points = { x: Second([0, 1, 2, 3, 4]), y: Meter([0, 1, NaN, 1, 0]) };
  const path = /d="(.*?)"/.exec(group(draw([{ mark: "line", ...points }]), "marks"))[1];
  expect(path.replace(/[^ML]/g, "")).toBe("MLML");
  expect(circles(draw([{ mark: "dots", ...points, value: One([1, Infinity, 1, 1, 2]) }]))).toHaveLength(3);
});

test("dots grow lighter with their value, beside a bar in its unit", () => {
  const x = Second([0, 1, 2, 3]);
  const svg = draw([{ mark: "dots", x, y: x, value: MeterPerSecond([30, 0, 10, 20]) }], { value: { label: "v" } });
  const green = circles(svg).map(({ fill }) => Number.parseInt(fill.slice(3, 5), 16));
  expect([0, 1, 2, 3].sort((a, b) => green[a] - green[b])).toEqual([1, 2, 3, 0]);
  expect(texts(group(svg, "value")).at(-1)).toBe("v [m/s]");
});

test("dots that hide one another are written once", () => {
  const x = Second(Array.from({ length: 5000 }, (_, index) => index % 3));
  expect(circles(draw([{ mark: "dots", x, y: x }]))).toHaveLength(3);
});

test("the legend lists the labeled series, and panels go in rows", () => {
  const x = Second([0, 1]);
  const series = [
    { mark: "line", x, y: x, label: "exact" },
    { mark: "line", x, y: x },
    { mark: "dots", x, y: x, label: "seen" },
  ];
  expect(texts(group(draw(series), "legend"))).toEqual(["exact", "seen"]);
  const svg = figure(Array(3).fill({ ...axes, series }), { columns: 2 });
  const places = [...svg.matchAll(/class="panel" transform="translate\((\d+) (\d+)/g)];
  expect(places.map(([, left, top]) => [left > 0, top > 0])).toEqual([
    [false, false],
    [true, false],
    [false, true],
  ]);
});

test("text stays text", () => {
  const label = '"><script>&\u0000\ud800';
  const x = Second([0, 1]);
  const series = [{ mark: "dots", x, y: x, value: x, label, color: label }];
  const svg = figure([{ title: label, x: { label }, y: { label }, value: { label }, series }], { title: label });
  expect(svg).not.toContain("<script");
  expect(texts(svg).filter((text) => text.startsWith("&quot;&gt;&lt;script&gt;&amp;\uFFFD\uFFFD"))).toHaveLength(6);
});

test("what cannot be drawn is refused", () => {
  const x = Second([0, 1]);
  expect(() => draw([{ mark: "line", x, y: x }], { y: { label: "h", unit: Meter } })).toThrow(DimensionMismatchError);
  expect(() => draw([{ mark: "line", x, y: Meter([1]), label: "fall" }])).toThrow(/fall.*got 2 and 1/);
  expect(() => draw([{ mark: "dots", x: Second(1), y: Meter(1) }])).toThrow(/series 1.*a scalar/);
  expect(() => figure([])).toThrow("no panels");
  expect(() => figure([{ ...axes, series: [] }], { columns: 0 })).toThrow("columns");
});
