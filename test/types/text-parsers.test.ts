/** The type checker and `unit` read the same strings, and must give the same answers. */
import { MeasurandError, unit } from "measurand";
import { expect, test } from "vitest";
import { seeded } from "../../bench/random.js";
import { compileEach, FASTEST, VERSIONS } from "../support/compilers.js";

const random = seeded(1793);
const pick = (choices: readonly string[]) => choices[Math.floor(random() * choices.length)];
const list = (text: string) => text.split("|");

const SPELLINGS = list(
  "m|s|kg|km|h|N|W|K|mol|rad|ft|in|lb|L|Hz|V|%|\u00b5s|\u03bcm|k\u2126|dam|KiB|Mbit|kWh|Kwh|KG|Mpa|PSI|mph|Nm|Gy|dB|" +
    "metres|Kilo Meters|feet|light-years|nautical miles|mm Hg|inH2O|fl. oz.|deg C|degree_C|°|'|\"|°C|℃|Δ°F|psig|" +
    "per cent|pounds per square inch|kW-h|ft.",
);
const UNUSUAL = list("dBm|dBµV/m|dB SPL|pH|KB|mw|k|ft-lb|gramm|kft|mB|Kim|cm+cm|constructor|per|square|x|");
const POWERS = list(
  "^2|^-1|**3| ^ 2|^+2|²|⁻¹|⁺²|2|-1|−2|^0.5|^(1/2)|^( -3 / 2 )|^(1/3)|^1.50|^0|^02|¹| squared| CUBED",
);
const BAD_POWERS = list("^|^x|^25|^(1/5)|^0.1|^(1/0)|^1/2|-1/2|12|0|^2^2|^1e3|^2e|²2| 2|^(2|-|^--1");
const JOINERS = list("*|*| * |/|/| / | per | PER |·|⋅| · | | |  |\u00a0|.|×");
const BAD_JOINERS = list("||+|-|,|//|*/| per|. |..|^| (|)");
const NUMBERS = list("1|1|100|2.5|1e3|10^3|10⁻³|10³|1.0");
const BAD_NUMBERS = list("0|0.0|00|0e3|2^3|2²|10^0.5|1e3^2|-1|.5|1.|1,000");
const BEFORE = list("square |Sq. |cubic |cu |√|sqrt |square root ");

const usually = (common: readonly string[], rare: readonly string[]) => pick(random() < 0.92 ? common : rare);

function term(depth: number): string {
  if (random() < 0.08) return pick(BEFORE) + term(depth);
  const base = depth < 2 && random() < 0.15 ? `(${expression(depth + 1)})` : usually(SPELLINGS, UNUSUAL);
  return base + (random() < 0.35 ? usually(POWERS, BAD_POWERS) : "");
}

function group(depth: number): string {
  if (random() < 0.87) return term(depth);
  return pick(random() < 0.75 ? NUMBERS : BAD_NUMBERS) + (random() < 0.3 ? "" : pick(["", " "]) + term(depth));
}

function expression(depth: number): string {
  let text = usually([""], ["per ", " ", "/"]) + group(depth);
  while (random() < 0.5 - 0.1 * depth && text.length < 40) text += usually(JOINERS, BAD_JOINERS) + group(depth);
  return text + usually([""], [" ", ".", "/", ")"]);
}

/** What the run time makes of the text: its signature and role, or nothing. */
function reading(text: string): string | undefined {
  try {
    const { dimension, role } = unit(text)(1).record;
    return `${dimension.signature}: ${role}`;
  } catch (error) {
    if (error instanceof MeasurandError) return undefined;
    throw error;
  }
}

const texts = new Set([...SPELLINGS, ...UNUSUAL, ...[...POWERS, ...BAD_POWERS].map((power) => `km${power}`)]);
for (const number of [...NUMBERS, ...BAD_NUMBERS]) texts.add(`L/${number} km`);
for (const text of list(
  "ft (1.5 m)|bar(g)|kg(m/s)|m (1/s)|2·(3 m)|2 °C|°C*m/m|Δ°C*m/m|Δ°C^1|(°C)|1 °C|m^3/100km|ft.*s|dBµV/m/s",
))
  texts.add(text);
while (texts.size < 700) texts.add(expression(0));

const PRELUDE = `
import { type AnyQuantity, quantity } from "measurand";
declare function reading<N extends { dimension: string; role: string }>(q: { "~nature": N }): (text: \`\${N["dimension"]}: \${N["role"]}\`) => \`\${N["dimension"]}: \${N["role"]}\`;`;

test("the strings are a mix of units and mistakes", () => {
  const share = [...texts].filter(reading).length / texts.size;
  expect(share).toBeGreaterThan(0.4);
  expect(share).toBeLessThan(0.8);
});

test.each(VERSIONS)("TypeScript %s agrees with the run time", async (version) => {
  const cases = [...texts]
    .filter((_, index) => version === FASTEST || index % 10 === 0)
    .map((text) => ({ text, expected: reading(text) }));
  // The reading goes in and comes out, so the two types are the same.
  const snippets = cases.map(({ text, expected }) => {
    const [call, literal] = [`quantity(1, ${JSON.stringify(text)})`, JSON.stringify(expected)];
    return expected ? `const same: ${literal} = reading(${call})(${literal});` : `${call};`;
  });
  const errors = await compileEach(version, PRELUDE, snippets);
  const disagreements = cases.flatMap(({ text, expected }, index) => {
    const [error] = errors[index];
    const agrees = expected ? !error : error?.includes("Refused<");
    return agrees
      ? []
      : [`${JSON.stringify(text)}: ${expected ?? "refused"} at run time; tsc says ${error ?? "nothing"}`];
  });
  expect(disagreements).toEqual([]);
});
