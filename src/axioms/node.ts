/** The entry point as Node loads it. Before 20.16, only an import can reach AsyncLocalStorage. */
import { AsyncLocalStorage } from "node:async_hooks";
import type { WithConfig } from "../../types/axioms.js";
import { configuring } from "./config.js";

export * from "./index.js";
export const withConfig: WithConfig = /* @__PURE__ */ configuring(AsyncLocalStorage);
