import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { KilometerPerSecond, Kiloparsec } from "measurand";
import { createRandom } from "measurand/random";
import { afterAll, expect, test, vi } from "vitest";
import { fitTrack } from "../../examples/stellar-stream/autoencoder.js";
import { run } from "../../examples/stellar-stream/command.js";
import { doubts } from "../../examples/stellar-stream/doubts.js";
import { hasShared, sharedPath } from "../support/shared.js";

const folder = mkdtempSync(join(tmpdir(), "stellar-stream-"));
const out = join(folder, "out");
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function command(...args) {
  const [said, errors] = [[], []];
  const output = { log: (line) => said.push(line), error: (line) => errors.push(line) };
  const status = await run(["--out", out, ...args], output);
  return { status, said: said.join("\n"), errors: errors.join("\n") };
}

function result() {
  const [header, ...lines] = readFileSync(join(out, "stream.csv"), "utf8").trim().split("\n");
  expect(header).toBe("row,step,along [kpc],offset [kpc]");
  return lines.map((line) => {
    const [row, step, along, offset] = line.split(",").map((cell) => (cell ? Number(cell) : undefined));
    return { row, step, along, offset };
  });
}

const HEADER = "x [pc],y [pc],z [pc],vx [m/s],vy [m/s],vz [m/s]\n";

test("on half a circle in pc and m/s, skipped stars too are placed at their arc length", async () => {
  // The radius is 10 kpc. Every third star is 0.7 kpc above the rest, and the last is far from them all.
  const angles = Array.from({ length: 91 }, (_, index) => (index * Math.PI) / 90);
  const lines = angles.map((angle, index) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [1e4 * cos, 1e4 * sin, index % 3 === 1 ? 700 : 0, -2e5 * sin, 2e5 * cos, 0];
  });
  const csv = file("circle.csv", `${HEADER}${lines.join("\n")}\n0,10000,30000,-2e5,0,0\n`);
  const { status, said, errors } = await command(csv, "--start", "46", "--lambda", "4000 pc", "--training", "200");
  expect(status).toBe(0);
  expect(said).toContain("Walked 61 of 92 stars");
  expect(errors).toMatch(/^Warning: 1 star is over 4000 pc from the track.*$/);

  const stars = result().filter(({ row }) => row <= 91);
  expect(stars).toHaveLength(91);
  const middle = stars.find(({ row }) => row === 46).along;
  for (const { row, step, along, offset } of stars) {
    expect(step === undefined).toBe(row % 3 === 2);
    expect(Math.abs(along - middle - 10 * (angles[row - 1] - Math.PI / 2))).toBeLessThan(0.7);
    expect(offset).toBeLessThan(1);
  }
  const svg = readFileSync(join(out, "stream.svg"), "utf8");
  for (const text of ["x [kpc]", "speed [km/s]", "position along the path [kpc]", "skipped"])
    expect(svg).toContain(text);
});

test("with no file it simulates a stream, and orders it", async () => {
  const { status, said } = await command("--stars", "600", "--training", "40");
  expect(status).toBe(0);
  expect(said).toMatch(/Placed all 600 along 1\d\d kpc: rank correlation 0\.99/);
  expect(result().filter(({ step }) => step === undefined).length).toBeGreaterThan(100);
});

test.skipIf(!hasShared)("it recovers the order of a real stream after a shuffle", async () => {
  const csv = sharedPath("tables/stellar-stream.csv");
  const { said } = await command(csv, "--shuffle", "--metric", "phase-space", "--tau", "1e7 yr", "--training", "40");
  expect(said).toContain("Walked 100 of 100 stars (phase-space, τ = 10000000 yr): exactly the true order");
  expect(result().map(({ row, step }) => [row, step])).toEqual(
    Array.from({ length: 100 }, (_, at) => [at + 1, at + 1]),
  );
});

const pair = file("pair.csv", `${HEADER}0,0,0,1,0,0\n1000,0,0,1,0,0\n`);

test.each([
  [["--lambda", "5 Myr"], /--lambda.*expected length.*got time/],
  [["--lambda", "5"], /--lambda/],
  [["--lambda=-5 kpc"], /λ must be finite and not negative/],
  [["--metric", "phase-space", "--tau", "1 kpc"], /--tau.*expected time/],
  [["--tau", "1 Myr"], /--tau is only for --metric phase-space/],
  [["--metric", "constructor"], /--metric: expected one of spatial, momentum, phase-space/],
  [["--stars", "1e9"], /--stars: expected a whole number from 2 to 1000000/],
  [["--shuffle"], /only for a file/],
  [["--fast"], /Unknown option '--fast'/],
  [["--seed"], /--seed.*missing/],
  [[pair, pair], /Expected one file/],
  [[pair, "--start", "3"], /from 1 to 2, got 3/],
  [[pair, "--max-step", "1 pc"], /No step leads from row 1/],
  [[pair, "--direction", "backward"], /No step leads from row 1/],
  [[pair, "--out", pair], /pair\.csv/],
  [[join(folder, "absent.csv")], /absent\.csv/],
  [[file("empty.csv", "")], /empty/],
  [[file("one.csv", `${HEADER}0,0,0,1,0,0\n`)], /two stars or more/],
  [[file("same.csv", `${HEADER}0,0,0,1,0,0\n0,0,0,1,0,0\n`)], /path of no length/],
  [[file("hole.csv", `${HEADER}0,0,0,1,0,0\n1,,0,1,0,0\n`)], /[Ll]ine 3/],
  [[file("bare.csv", "x,y,z,vx,vy,vz\n0,0,0,1,0,0\n1,0,0,1,0,0\n")], /unit/],
  [[file("mass.csv", `${HEADER.replace("y [pc]", "y [kg]")}0,0,0,1,0,0\n1,0,0,1,0,0\n`)], /mass/],
  [[file("stream.csv", readFileSync(pair)), "--out", folder], /would overwrite/],
])("bad input %# is refused with %s", async (args, message) => {
  const { status, errors } = await command(...args);
  expect(errors).toMatch(message);
  expect(status).toBe(1);
});

test("a walk that doubles back is doubted", () => {
  const stars = {
    position: Kiloparsec([0, 1, 2, 3].map((x) => [x, 0, 0])),
    velocity: KilometerPerSecond(Array(4).fill([1, 0, 0])),
  };
  const doubtsOf = (...order) =>
    doubts(stars, Uint32Array.from(order), { along: Kiloparsec([0, 1, 2, 3]), offset: Kiloparsec([0, 0, 0, 0]) });
  expect(doubtsOf(0, 1, 2, 3)).toEqual([]);
  expect(doubtsOf(1, 0, 2, 3)).toEqual([expect.stringContaining("doubles back")]);
});

test("so is one that goes twice round a ring, always with the motion", () => {
  const angles = Array.from({ length: 12 }, (_, hour) => (hour * Math.PI) / 6);
  const stars = {
    position: Kiloparsec(angles.map((angle) => [Math.cos(angle), Math.sin(angle), 0])),
    velocity: KilometerPerSecond(angles.map((angle) => [-Math.sin(angle), Math.cos(angle), 0])),
  };
  const fit = { along: Kiloparsec(angles), offset: Kiloparsec(Array(12).fill(0)) };
  expect(doubts(stars, Uint32Array.from(angles.keys()), fit)).toEqual([]);
  expect(doubts(stars, Uint32Array.of(0, 2, 4, 6, 8, 10, 1, 3, 5, 7, 9, 11), fit)).toHaveLength(1);
});

test("a star too far for float32 is refused before training", async () => {
  const stars = {
    position: Kiloparsec([0, 1, 1e30].map((x) => [x, 0, 0])),
    velocity: KilometerPerSecond(Array(3).fill([1, 0, 0])),
  };
  await expect(fitTrack(stars, Uint32Array.of(0, 1), { random: createRandom(1) })).rejects.toThrow("stream's size");
});

test("the program exits with the command's status", async () => {
  const { argv, exitCode } = process;
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  try {
    process.argv = ["node", "index.ts", "--search", "quick"];
    await import("../../examples/stellar-stream/index.js");
    expect(process.exitCode).toBe(1);
    expect(error).toHaveBeenCalledWith('stellar-stream: --search: expected one of tree, brute, got "quick"');
  } finally {
    Object.assign(process, { argv, exitCode });
    error.mockRestore();
  }
});
