/** Reading and converting text, at run time and in the type checker. */
import { convert as peerConvert } from "convert";
import Qty from "js-quantities";
import * as mathjs from "mathjs";
import * as measurand from "measurand";
import { checkCosts, printCosts } from "./check-cost.js";
import { race } from "./race.js";
import { seeded } from "./random.js";
import { printBudget, printTable } from "./report.js";

// Read once, so that no loop pays for a module's getters.
const { convert, MeterPerSecond, parse, Velocity } = measurand;
const { unit } = mathjs;

// More texts than any contender's cache holds, so that each one is read afresh.
const SIZE = 1 << 16;
const LAST = SIZE - 1;
const random = seeded(20_240_229);
const numbers = Float64Array.from({ length: SIZE }, () => Number((1 + 999 * random()).toFixed(2)));
const texts = Array.from(numbers, (number) => `${number} km/h`);

function printRace(title: string, times: Record<string, number>): void {
  printTable(title, ["", "ns"], Object.entries(times));
}

function parsing(): void {
  const times = race({
    "measurand, parse"(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += parse(texts[i & LAST] as string, Velocity).in(MeterPerSecond);
      return sum;
    },
    "measurand, convert"(count) {
      let sum = 0;
      for (let i = 0; i < count; i++)
        sum += convert(texts[i & LAST] as string)
          .to("m/s")
          .resolve();
      return sum;
    },
    mathjs(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += unit(texts[i & LAST] as string).toNumber("m/s");
      return sum;
    },
    "js-quantities"(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += Qty(texts[i & LAST] as string).to("m/s").scalar;
      return sum;
    },
  });
  printRace('text: a fresh "12.5 km/h" to m/s', times);
  const ours = Math.max(times["measurand, parse"], times["measurand, convert"]);
  printBudget("speed, × the fastest peer", Math.min(times.mathjs, times["js-quantities"]) / ours, "≥", 3);
}

function converting(): void {
  const times = race({
    measurand(count) {
      let sum = 0;
      for (let i = 0; i < count; i++)
        sum += convert(numbers[i & LAST] as number, "km")
          .to("mi")
          .resolve();
      return sum;
    },
    convert(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += peerConvert(numbers[i & LAST] as number, "km").to("mi");
      return sum;
    },
  });
  printRace('text: convert(x, "km").to("mi"), repeated', times);
  printBudget("time, × the convert package", times.measurand / times.convert, "≤", 1);
}

/** 200 different unit literals, from one term to four. */
function literals(): string[] {
  const symbols = "m km ft mi kg g lb s h min N kN J kWh W MW Pa psi V mA K mol L Hz".split(" ");
  const pick = (choices: readonly string[]) => choices[Math.floor(random() * choices.length)];
  const term = () => `${pick(symbols)}${pick(["", "", "", "^2", "²", "^-1"])}`;
  const forms = [
    () => term(),
    () => `${term()}/${term()}`,
    () => `${term()}*${term()}/${term()}`,
    () => `${term()}·${term()}/(${term()}·${term()})`,
  ];
  const found = new Set<string>();
  while (found.size < 200) found.add(forms[found.size % forms.length]?.() ?? "");
  return [...found];
}

function checking(): void {
  const head = 'import { Meter, quantity } from "measurand";\nexport const length = Meter(1);\n';
  const lines = literals().map((text, index) => `export const q${index} = quantity(1, "${text}");`);
  const costs = checkCosts({ "no literals": head, "200 literals": head + lines.join("\n") });
  printCosts("text: tsc on unit literals", costs);
  printBudget("seconds added", costs["200 literals"].totalSeconds - costs["no literals"].totalSeconds, "≤", 1);
}

export function run(): void {
  parsing();
  converting();
  checking();
}
