/** The functions that a formula may call. */

/** For each: the rule that dimensions.ts applies, and the least and the most arguments. */
const FUNCTIONS = {
  sqrt: ["root", 1, 1],
  cbrt: ["root", 1, 1],
  abs: ["alike", 1, 1],
  exp: ["pure", 1, 1],
  ln: ["pure", 1, 1],
  log10: ["pure", 1, 1],
  log2: ["pure", 1, 1],
  sin: ["circular", 1, 1],
  cos: ["circular", 1, 1],
  tan: ["circular", 1, 1],
  asin: ["inverseCircular", 1, 1],
  acos: ["inverseCircular", 1, 1],
  atan: ["inverseCircular", 1, 1],
  atan2: ["angleOfPair", 2, 2],
  sinh: ["pure", 1, 1],
  cosh: ["pure", 1, 1],
  tanh: ["pure", 1, 1],
  asinh: ["pure", 1, 1],
  acosh: ["pure", 1, 1],
  atanh: ["pure", 1, 1],
  hypot: ["alike", 1, Infinity],
  min: ["alike", 1, Infinity],
  max: ["alike", 1, Infinity],
  clamp: ["alike", 3, 3],
  round: ["rounding", 1, 2],
  floor: ["rounding", 1, 2],
  ceil: ["rounding", 1, 2],
  trunc: ["rounding", 1, 2],
  dropRadians: ["dropRadians", 1, 1],
  addRadians: ["addRadians", 1, 1],
} as const;

export type FunctionName = keyof typeof FUNCTIONS;

export function functionNamed(spelling: string): FunctionName | undefined {
  const name = spelling.replace(/^arc(sin|cos|tan)$/, "a$1");
  return Object.hasOwn(FUNCTIONS, name) ? (name as FunctionName) : undefined;
}

export function signatureOf(name: FunctionName): (typeof FUNCTIONS)[FunctionName] {
  return FUNCTIONS[name];
}
