/** What the types cost the compiler, beside those of safe-units. */
import { type Cost, checkCosts, printCosts } from "./check-cost.js";
import { measurandDialect, productsProgram, safeUnitsDialect } from "./products.js";
import { figure, printBudget } from "./report.js";

export function run(): void {
  const costs = checkCosts({
    measurand: productsProgram(measurandDialect()),
    "safe-units": productsProgram(safeUnitsDialect),
  });
  const ratio = (key: keyof Cost) => costs.measurand[key] / costs["safe-units"][key];
  printCosts("types: tsc on 1,000 four-factor products", costs);
  printBudget("instantiations, × safe-units", ratio("instantiations"), "≤", 1 / 3);
  printBudget("check time, × safe-units", ratio("checkSeconds"), "≤", 1 / 2);
  console.log(`         total time, × safe-units: ${figure(ratio("totalSeconds"))} (no budget)`);
}
