import type { Case } from "./case.js";
import { volume1 } from "./volume-1.js";
import { volume2 } from "./volume-2.js";
import { volume3 } from "./volume-3.js";

export const cases: readonly Case[] = [...volume1, ...volume2, ...volume3];
