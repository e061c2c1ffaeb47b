/** The program on which type checking is measured: 1,000 random products and quotients of four factors. */
import { seeded } from "./random.js";

export interface Factor {
  readonly name: string;
  readonly inSafeUnits: string;
  /** Over kg, m, s, A, K, mol, cd, rad and bit. */
  readonly exponents: readonly number[];
}

function factor(name: string, inSafeUnits: string, ...leading: number[]): Factor {
  return { name, inSafeUnits, exponents: Array.from({ length: 9 }, (_, axis) => leading[axis] ?? 0) };
}

export const factors: readonly Factor[] = [
  factor("Kilogram", "kilograms", 1),
  factor("Meter", "meters", 0, 1),
  factor("Second", "seconds", 0, 0, 1),
  factor("Ampere", "amperes", 0, 0, 0, 1),
  factor("Kelvin", "kelvin", 0, 0, 0, 0, 1),
  factor("Mole", "moles", 0, 0, 0, 0, 0, 1),
  factor("Candela", "candelas", 0, 0, 0, 0, 0, 0, 1),
  factor("Radian", "radians", 0, 0, 0, 0, 0, 0, 0, 1),
  factor("Hertz", "hertz", 0, 0, -1),
  factor("Newton", "newtons", 1, 1, -2),
  factor("Pascal", "pascals", 1, -1, -2),
  factor("Joule", "joules", 1, 2, -2),
  factor("Watt", "watts", 1, 2, -3),
  factor("Coulomb", "coulombs", 0, 0, 1, 1),
  factor("Volt", "volts", 1, 2, -3, -1),
  factor("Farad", "farads", -1, -2, 4, 2),
  factor("Ohm", "ohms", 1, 2, -3, -2),
  factor("Weber", "webers", 1, 2, -2, -1),
  factor("Tesla", "teslas", 1, 0, -2, -1),
  factor("Henry", "henrys", 1, 2, -2, -2),
];

/** How a library spells the program. */
export interface Dialect {
  readonly module: string;
  readonly mul: string;
  readonly quantity: (factor: Factor) => string;
}

export function measurandDialect(module = "measurand"): Dialect {
  return { module, mul: "mul", quantity: ({ name }) => `library.${name}(2)` };
}

export const safeUnitsDialect: Dialect = {
  module: "safe-units",
  mul: "times",
  quantity: ({ inSafeUnits }) => `library.Measure.of(2, library.${inSafeUnits})`,
};

export function productsProgram({ module, mul, quantity }: Dialect): string {
  const random = seeded(20_240_229);
  const operand = () => `a${factors[Math.floor(random() * factors.length)]?.name}`;
  const step = () => `.${random() < 0.5 ? mul : "div"}(${operand()})`;
  return [
    `import * as library from "${module}";`,
    ...factors.map((each) => `const a${each.name} = ${quantity(each)};`),
    ...Array.from({ length: 1000 }, (_, index) => `export const p${index} = ${operand()}${step()}${step()}${step()};`),
    // A library whose products had decayed to `any` would be quick, and would fail here.
    `export const right: typeof aWatt = aVolt.${mul}(aAmpere);`,
    "// @ts-expect-error",
    "export const wrong: typeof aWatt = aVolt.div(aAmpere);",
  ].join("\n");
}
