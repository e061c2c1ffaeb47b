import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Centimeter, Meter, MeterPerSecond, Millisecond, Second } from "measurand";
import { createRandom } from "measurand/random";
import { afterAll, describe, expect, test, vi } from "vitest";
import { coleHopf, VISCOSITY } from "../../examples/burgers/cole-hopf.js";
import { run } from "../../examples/burgers/command.js";
import { hasExactSolution } from "../../examples/burgers/comparison.js";
import { burgers } from "../../examples/burgers/equation.js";
import { favoring, scattered } from "../../examples/burgers/points.js";
import { domainOf, loadReadings } from "../../examples/burgers/readings.js";

const READINGS = new URL("../../examples/burgers/readings.csv", import.meta.url);
const NU = 0.01 / Math.PI;

const folder = mkdtempSync(join(tmpdir(), "burgers-"));
const out = join(folder, "picture.svg");
afterAll(() => rmSync(folder, { recursive: true }));

function saved(text) {
  const path = join(folder, "readings.csv");
  writeFileSync(path, text);
  return path;
}

async function printed(...args) {
  const lines = [];
  await run(["--out", out, ...args], (line) => lines.push(line));
  return lines.join("\n");
}

describe("the Cole–Hopf solution", () => {
  test("has the steepest slope that Basdevant and others published in 1986", () => {
    const slope = coleHopf(Meter([1e-7]), Second([1.6037 / Math.PI])).mag[0] / 1e-7;
    expect(slope).toBeCloseTo(-152.00516, 4);
  });

  test("agrees with finite differences after the shock has formed", () => {
    // The flow is odd, so half of the domain is enough.
    const [cells, steps, end] = [1000, 10_000, 0.75];
    const [dx, dt] = [1 / cells, end / steps];
    const x = Float64Array.from({ length: cells + 1 }, (_, i) => i * dx);
    let [u, next] = [x.map((place) => -Math.sin(Math.PI * place)), new Float64Array(cells + 1)];
    for (let step = 0; step < steps; step++) {
      for (let i = 1; i < cells; i++) {
        const advection = (u[i + 1] ** 2 - u[i - 1] ** 2) / (4 * dx);
        next[i] = u[i] + dt * ((NU * (u[i + 1] - 2 * u[i] + u[i - 1])) / dx ** 2 - advection);
      }
      [u, next] = [next, u];
    }
    const exact = coleHopf(Meter(x).to(Centimeter), Millisecond(x.map(() => 750))).mag;
    expect(Math.max(...exact.map((value, i) => Math.abs(value - u[i])))).toBeLessThan(3e-3);
  });
});

describe("the readings", () => {
  test("are what the script prints", async () => {
    const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
    await import("../../examples/burgers/simulate.js");
    const [[text]] = write.mock.calls;
    write.mockRestore();
    expect(text).toBe(readFileSync(READINGS, "utf8"));
  });

  test("are all initial or boundary values, and arrive in SI", async () => {
    const { x, t, u } = (await loadReadings(READINGS)).readings;
    expect([...x.mag].filter((place, i) => t.mag[i] > 0 && Math.abs(place) !== 1)).toEqual([]);
    expect(u.mag[x.mag.indexOf(-0.5)]).toBeCloseTo(1, 1);
  });

  test("of another flow or fluid have no exact solution", async () => {
    const { readings } = await loadReadings(READINGS);
    const domain = domainOf(readings);
    expect(hasExactSolution(readings, domain, VISCOSITY)).toBe(true);
    expect(hasExactSolution(readings, domain, VISCOSITY.mul(1.1))).toBe(false);
    expect(hasExactSolution({ ...readings, u: readings.u.mul(1.1) }, domain, VISCOSITY)).toBe(false);
  });
});

test("the equation's sides are those worked out by hand", async () => {
  // u = x³/t, in metres and seconds
  const flow = (x, t) => x.pow(3).div(t).div(Meter(1).pow(2));
  const { inertia, friction } = burgers(flow, VISCOSITY)(Centimeter([200]), Second([4]));
  const unit = MeterPerSecond.div(Second);
  expect(inertia.at(0).in(unit)).toBeCloseTo(-8 / 16 + 2 * 3, 12);
  expect(friction.at(0).in(unit)).toBeCloseTo(3 * NU, 12);
});

test("about half of the points go where the residual is", () => {
  const random = createRandom(1);
  const domain = { x: { min: Meter(0), max: Meter(1) }, t: { min: Second(0), max: Second(1) } };
  const pool = scattered(domain, 4000, random);
  const residual = Meter(pool.x.mag.map((x) => (x < 0.1 ? -1 : 0))).div(Meter(1));
  const share = favoring(pool, residual, 100, random).x.mag.filter((x) => x < 0.1).length / 100;
  expect(share).toBeGreaterThan(0.4);
  expect(share).toBeLessThan(0.7);
});

describe("a short training, on the first 0.2 s", () => {
  const [header, ...rows] = readFileSync(READINGS, "utf8").trim().split("\n");
  const early = [header, ...rows.filter((row) => Number(row.split(",")[1]) <= 200)].join("\n");
  const SHORT = ["--layers", "6,6", "--points", "64", "--rounds", "2"];
  const errorIn = (text) => Number(/Cole–Hopf: ([\d.]+)%/.exec(text)[1]);

  test("learns the flow from the equation, shows progress and draws both solutions", async () => {
    const text = await printed(saved(early), ...SHORT);
    expect(errorIn(text)).toBeLessThan(8);
    expect(text).toMatch(/^round +2 {2}loss \d\.\d\de-\d/m);
    expect(readFileSync(out, "utf8")).toMatch(/>Network<.*>Cole–Hopf</s);
  });

  test("does not learn it from the readings alone, and stops on its loss", async () => {
    const text = await printed(saved(early), ...SHORT, "--no-physics");
    expect(errorIn(text)).toBeGreaterThan(16);
    expect(text).not.toContain("ran out");
  });

  test("claims no error for another fluid, and counts the rows that it leaves out", async () => {
    const flags = ["--no-physics", "--tolerance", "1000", "--viscosity", "30 cm^2/s"];
    const text = await printed(saved(`${early}\n0,100,`), ...SHORT, ...flags);
    expect(text).toContain("No error is measured");
    expect(text).toContain("missing value: 1");
    expect(readFileSync(out, "utf8")).not.toContain("Cole–Hopf");
  });
});

describe("bad input", () => {
  const HEADER = "x [m],t [s],u [m/s]\n";

  test.each([
    [["--round", "3"], "Unknown option '--round'"],
    [["--rounds", "1.5"], '--rounds: expected a whole number from 1 to 10000, got "1.5"'],
    [["--points", "0"], "--points: expected"],
    [["--layers", "8,,8"], "--layers: expected"],
    [["--layers", "1,1,1,1,1,1,1"], "at most 6 widths"],
    [["--tolerance", "tight"], "--tolerance: expected"],
    [["--viscosity", "1 Pa*s"], /--viscosity: .*kinematic viscosity/],
    [["--viscosity", "0 St"], "above 0"],
    [["--out", "readings.csv"], "ends in .svg"],
    [["--out", join(folder, "absent", "picture.svg")], "cannot write"],
    [["a.csv", "b.csv"], "one file"],
    [[join(folder, "absent.csv")], "absent.csv"],
  ])("%j is refused", (args, message) => expect(printed(...args)).rejects.toThrow(message));

  test.each([
    ["x [m],t [s]\n0,0", "velocity"],
    ["x,t,u\n0,0,1", "unit"],
    ["x [m],t [s],u [kg]\n0,0,1", "mass"],
    [`${HEADER}0,0,1\n1,1,fast`, "line 3"],
    [`${HEADER}0,0,1\n1,1,1e999`, "line 3"],
    [HEADER, "got 0"],
    [`${HEADER}0,0,1\n0,1,1`, "several places"],
    [`${HEADER}0,0,1\n1,0,1`, "several times"],
    [`${HEADER}0,0,0\n1,1,0`, "a velocity of 0"],
    [`${HEADER}0,1700000000,1\n1,1700000001,0`, "Count from the first"],
  ])("the file %j is refused", (text, message) => expect(printed(saved(text))).rejects.toThrow(message));

  test("a file of too many readings is refused", () =>
    expect(printed(saved(HEADER + "0,0,1\n".repeat(10_001)))).rejects.toThrow("got 10001"));

  test("the program prints the reason and exits with 1", async () => {
    const [argv, error] = [process.argv, vi.spyOn(console, "error").mockReturnValue()];
    process.argv = ["node", "index.ts", "--seed", "x"];
    await import("../../examples/burgers/index.js");
    const [status, calls] = [process.exitCode, [...error.mock.calls]];
    [process.argv, process.exitCode] = [argv, undefined];
    error.mockRestore();
    expect([status, calls]).toEqual([1, [[expect.stringContaining("--seed")]]]);
  });
});
