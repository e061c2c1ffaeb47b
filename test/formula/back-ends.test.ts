import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { One, Percent } from "measurand";
import { describe, expect, test } from "vitest";
import { seeded } from "../../bench/random.js";
import { type Arena, makeArena } from "../../src/formula/arena.js";
import { readDeclarations } from "../../src/formula/declarations.js";
import { interpretLoop, interpretScalar } from "../../src/formula/interpreter.js";
import { generateLoop, generateScalar } from "../../src/formula/javascript.js";
import type { Access } from "../../src/formula/loop.js";
import { lower } from "../../src/formula/lowering.js";
import { parseFormula } from "../../src/formula/parser.js";
import { compileSimd } from "../../src/formula/simd.js";
import { bundleSource } from "../support/bundle-source.js";
import { OTHER_FORMS, randomFormulas, SIMD_FORMS } from "./random-formulas.js";

const LONGEST = 1100;
const AWKWARD = [0, -0, 1, -1, 0.5, Number.NaN, Infinity, -Infinity, 5e-324, 1e308];

const declarations = readDeclarations({ x: One, y: Percent, z: One });
const arena = makeArena(4, LONGEST) as Arena;
const [residentOut, ...residents] = arena.arrays as [Float64Array, ...Float64Array[]];
const random = seeded(17);
for (const array of residents) {
  array.set(array.map(() => (random() < 0.3 ? (AWKWARD[Math.floor(10 * random())] as number) : 8 * random() - 2)));
}
const doubles = residents.map((array) => array.slice());
const singles = residents.map((array) => Float32Array.from(array));

const LAYOUTS: [Access[], number[]][] = [
  [
    ["aligned", "aligned", "aligned"],
    [0, 0, 0],
  ],
  [
    ["shifted", "fixed", "aligned"],
    [5, 9, 0],
  ],
  [
    ["fixed", "shifted", "fixed"],
    [2, -1, 4],
  ],
];

/** The places at which the back ends differ from a scalar evaluation, or write outside their range. */
function disagreements(text: string, index: number, hasSimd: boolean): string[] {
  const units = declarations.parameters.map(({ unit }) => unit);
  const program = lower(parseFormula(text, (name) => declarations.units.has(name)).expression, declarations, units);
  const [accesses, offsets] = LAYOUTS[index % 3] as (typeof LAYOUTS)[number];
  const end = 1 + ([1, 2, 3, 4, 7, 257, 1029][index % 7] as number);
  const scalars = [generateScalar(program), interpretScalar(program)];
  const loops = {
    JavaScript: generateLoop(program, accesses),
    interpreter: interpretLoop(program, accesses),
    ...(hasSimd && { SIMD: compileSimd(program, accesses)?.(arena) }),
  };
  const places = {
    resident: [residentOut, residents],
    copied: [residentOut.slice(), doubles],
    single: [new Float32Array(LONGEST), singles],
  } as const;
  return Object.entries(places).flatMap(([place, [out, inputs]]) => {
    const at = (k: number) =>
      inputs.map((array, i) => array[(offsets[i] as number) + (accesses[i] === "fixed" ? 0 : k)] as number);
    const expected = out
      .slice(0, end + 4)
      .map((_, k) => (k < 1 || k >= end ? 42 : (scalars[k % 2]?.(...at(k)) as number)));
    return Object.entries(loops).flatMap(([name, loop]) => {
      loop?.(out.fill(42), 1, end, inputs, offsets);
      const wrong = expected.findIndex((value, k) => !Object.is(value, out[k]));
      return wrong < 0 ? [] : [`${text}: ${name}, ${place}, at ${wrong}`];
    });
  });
}

test("JavaScript, SIMD and the interpreter agree to the bit", () =>
  expect(randomFormulas(1, 126, SIMD_FORMS).flatMap((text, index) => disagreements(text, index, true))).toEqual([]));

test("JavaScript and the interpreter agree to the bit on the other functions", () => {
  const texts = randomFormulas(2, 84, [...SIMD_FORMS, ...OTHER_FORMS], 2);
  expect(texts.flatMap((text, index) => disagreements(text, index, false))).toEqual([]);
});

describe("in a process of its own", () => {
  const program = bundleSource(`
    import { allocateArrays, formula } from "./formula/index.js";
    import { Foot, Meter } from "./units/index.js";
    const made = { functions: 0, modules: 0, sources: "" };
    globalThis.Function = new Proxy(Function, {
      apply(target, _, texts) { const result = target(...texts); made.functions++; made.sources += texts; return result; },
    });
    if (process.env.HIDE) delete globalThis.WebAssembly;
    else {
      WebAssembly.Module = new Proxy(WebAssembly.Module, {
        construct(target, bytes) {
          if (process.env.REFUSE) throw new WebAssembly.CompileError("refused");
          made.modules++;
          return new target(...bytes);
        },
      });
    }
    const { secret, out } = allocateArrays(2001, { secret: Foot, out: Meter });
    secret.mag.set(secret.mag.map((_, k) => k / 7));
    const values = ["sqrt(secret^2 + side^2)", "secret*sin(secret/side)"].map((text) => {
      const f = formula(text, { secret: Foot, side: Meter });
      return [f.raw(10, 4), f({ secret: Foot(1), side: Meter(2) }).mag, ...f({ secret, side: Meter(2) }, { out: out.mag }).mag];
    });
    console.log(JSON.stringify({ values, ...made }));`);

  function run(flags: string[], env = {}) {
    const cwd = fileURLToPath(new URL("../..", import.meta.url));
    const options = { input: program, cwd, env: { ...process.env, ...env }, encoding: "utf8" } as const;
    return JSON.parse(execFileSync(process.execPath, [...flags, "--input-type=module"], options));
  }

  const free = run([]);
  const NO_EVAL = "--disallow-code-generation-from-strings";

  test("both generators are used, and no name reaches generated code", () => {
    expect(free.values[0][0]).toBeCloseTo(Math.hypot(3.048, 4), 14);
    expect([free.modules, free.functions > 0]).toEqual([1, true]);
    expect(free.sources).not.toMatch(/secret|side/);
  });

  test.each([
    ["generated JavaScript", [NO_EVAL], {}, 1],
    ["that, or WebAssembly", [NO_EVAL], { HIDE: "1" }, 0],
    ["that, or leave to compile WebAssembly", [NO_EVAL], { REFUSE: "1" }, 0],
  ])("results are the same without %s", (_, flags, env, modules) =>
    expect(run(flags, env)).toEqual({ values: free.values, functions: 0, modules, sources: "" }),
  );
});

test("a program that uses no formula bundles none of this, and one that does bundles no catalogue", () => {
  const bundle = (name: string) => bundleSource(`import { ${name} } from "./index.js"; console.log(${name});`);
  expect(bundle("Meter")).not.toContain("formula/");
  expect(bundle("formula")).not.toMatch(/furlong|src\/math\//i);
});
