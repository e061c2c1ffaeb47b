const SERIES = ["#1f5fa8", "#d9541e", "#2a8c55", "#8a4fb0", "#b08a00", "#3a3a3a"];

/** The color of a panel's nth series. */
export function seriesColor(index: number): string {
  return SERIES[index % SERIES.length] ?? "black";
}

/** Red, green and blue at even steps. Lightness only rises, so the ramp reads in gray too. */
const RAMP = [
  [40, 20, 100],
  [40, 95, 165],
  [30, 155, 140],
  [130, 195, 70],
  [245, 205, 40],
];

/** The color at a fraction of the ramp, from 0 to 1. */
export function rampColor(fraction: number): string {
  const place = Math.min(Math.max(fraction, 0), 1) * (RAMP.length - 1);
  const below = Math.floor(place);
  const channels = (RAMP[below] ?? []).map((from, channel) => {
    const to = RAMP[below + 1]?.[channel] ?? from;
    return Math.round(from + (to - from) * (place - below));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}
