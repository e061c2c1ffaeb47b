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

export const AXES = ["kg", "m", "s", "A", "K", "mol", "cd", "rad", "bit"];

const SAFE_UNITS_AXES = "mass length time current temperature substance intensity planeAngle memory solidAngle";

export function signature(exponents: readonly number[]): string {
  return exponents.flatMap((e, axis) => (e === 0 ? [] : `${AXES[axis]}${e === 1 ? "" : `^${e}`}`)).join(" ") || "1";
}

/** How a library spells the program. */
export interface Dialect {
  readonly module: string;
  readonly mul: string;
  readonly quantity: (factor: Factor) => string;
  /** The type of a quantity with these exponents. */
  readonly type: (exponents: readonly number[]) => string;
}

export const measurandDialect: Dialect = {
  module: "measurand",
  mul: "mul",
  quantity: ({ name }) => `library.${name}(2)`,
  type: (exponents) => `library.SI<"${signature(exponents)}">`,
};

export const safeUnitsDialect: Dialect = {
  module: "safe-units",
  mul: "times",
  quantity: ({ inSafeUnits }) => `library.Measure.of(2, library.${inSafeUnits})`,
  type(exponents) {
    const fields = SAFE_UNITS_AXES.split(" ").map((name, axis) => `${name}: ${exponents[axis] ?? 0}`);
    return `library.Measure<library.SIUnitSystem, { ${fields.join("; ")} }>`;
  },
};

/**
 * With `declared` results, each product is assigned to the type that it should have, which proves it right. That
 * matters to the cost too: tsc does not add up the exponents of a safe-units product until something looks at them.
 */
export function productsProgram({ module, mul, quantity, type }: Dialect, results: "declared" | "unused"): string {
  const random = seeded(20_240_229);
  const pick = () => factors[Math.floor(random() * factors.length)] as Factor;
  const product = (index: number) => {
    const first = pick();
    let expression = `a${first.name}`;
    let exponents = first.exponents;
    for (const next of [pick(), pick(), pick()]) {
      const sign = random() < 0.5 ? 1 : -1;
      expression += `.${sign > 0 ? mul : "div"}(a${next.name})`;
      exponents = exponents.map((exponent, axis) => exponent + sign * (next.exponents[axis] ?? 0));
    }
    return `export const p${index}${results === "declared" ? `: ${type(exponents)}` : ""} = ${expression};`;
  };
  return [
    `import * as library from "${module}";`,
    ...factors.map((each) => `const a${each.name} = ${quantity(each)};`),
    ...Array.from({ length: 1000 }, (_, index) => product(index)),
    // A library whose products had decayed to `any` would be quick, and would fail here.
    "// @ts-expect-error",
    "export const wrong: typeof aWatt = aVolt.div(aAmpere);",
  ].join("\n");
}
