/** Seeded random formulas over x, y and z. */
import { seeded } from "../../bench/random.js";

/** `#` stands for an operand. */
export const SIMD_FORMS = [
  "# + #",
  "# - #",
  "#*#",
  "#/#",
  "-#",
  "#^2",
  "#^-3",
  "#^1.5",
  "sqrt(#)",
  "abs(#)",
  "min(#, #)",
  "max(#, #)",
  "clamp(#, #, #)",
  "floor(#)",
  "ceil(#)",
  "trunc(#)",
];

export const OTHER_FORMS = [
  "#^#",
  "#^(1/3)",
  "atan2(#, #)",
  "hypot(#, #)",
  "round(#)",
  "floor(#, #)",
  ..."cbrt exp ln log10 log2 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"
    .split(" ")
    .map((name) => `${name}(#)`),
];

export function randomFormulas(seed: number, count: number, forms: readonly string[], depth = 3): string[] {
  const random = seeded(seed);
  const pick = (choices: readonly string[]) => choices[Math.floor(random() * choices.length)] as string;
  const grow = (levels: number): string =>
    levels
      ? `(${pick(forms).replace(/#/g, () => grow(random() < 0.2 ? 0 : levels - 1))})`
      : pick(["x", "y", "z", "x", "3", "0.7"]);
  return Array.from({ length: count }, () => grow(depth));
}
