import type { Plan } from "../reading.js";
export function toSQL(_plan: Plan, _options: unknown): string { throw new Error("to come"); }
