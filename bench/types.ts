/** What the types cost the compiler, beside those of safe-units. */
import { type Cost, checkCosts, printCosts } from "./check-cost.js";
import { measurandDialect, productsProgram, safeUnitsDialect } from "./products.js";
import { printBudget } from "./report.js";

function compare(results: "declared" | "unused"): void {
  const costs = checkCosts({
    measurand: productsProgram(measurandDialect, results),
    "safe-units": productsProgram(safeUnitsDialect, results),
  });
  const ratio = (key: keyof Cost) => costs.measurand[key] / costs["safe-units"][key];
  printCosts(`types: tsc on 1,000 four-factor products, results ${results}`, costs);
  // tsc adds up no exponents for safe-units until a result is used, so only the declared case compares like with like.
  if (results === "unused") return;
  printBudget("instantiations, × safe-units", ratio("instantiations"), "≤", 1 / 3);
  printBudget("check time, × safe-units", ratio("checkSeconds"), "≤", 1 / 2);
  printBudget("total time, × safe-units", ratio("totalSeconds"), "≤", 1 / 2);
}

export function run(): void {
  compare("declared");
  compare("unused");
}
