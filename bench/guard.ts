/** What a guard adds to a call, beside one multiplication of quantities. */
import * as measurand from "measurand";
import { guard } from "measurand/axioms";
import { race } from "./race.js";
import { printBudget, printTable } from "./report.js";

const { Power, Second, Time, Watt } = measurand;
const power = Watt(1);
const scalars = [Second(1), Second(1)];
const bare = (a: unknown, b: unknown) => (a === b ? 0 : 1);
const guarded = guard([Time, Power], bare);

export function run(): void {
  for (const size of [0, 10, 1e6]) {
    const durations: measurand.Time<measurand.Magnitude>[] = size
      ? scalars.map(() => Second(new Float64Array(size)))
      : scalars;
    // Kept, so that the engine cannot leave the product out.
    const products = [Second(1).mul(power)];
    const times = race({
      bare(count) {
        let sum = 0;
        for (let i = 0; i < count; i++) sum += bare(durations[i & 1], power);
        return sum;
      },
      guarded(count) {
        let sum = 0;
        for (let i = 0; i < count; i++) sum += guarded(durations[i & 1] as measurand.Time, power);
        return sum;
      },
      "scalar product"(count) {
        let sum = 0;
        for (let i = 0; i < count; i++) {
          products[0] = (scalars[i & 1] as measurand.Second).mul(power);
          sum += products[0].mag;
        }
        return sum;
      },
    });
    printTable(`guard: two arguments, ${size ? `${size} values` : "scalars"}`, ["", "ns"], Object.entries(times));
    printBudget("added time, × one product", (times.guarded - times.bare) / times["scalar product"], "≤", 2);
  }
}
