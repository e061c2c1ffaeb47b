import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "../../src/cli/run.js";
import type { Terminal } from "../../src/cli/terminal.js";
import { root } from "../package/manifest.js";
import { invoke } from "./invoke.js";

const normalize = (input: string, ...flags: string[]) => invoke(["normalize", "-", ...flags], input);

function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), "measurand-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test.each([
  ["a (m),b (m)\n1,2\n", "--to a=cm --to 2=mm", "a [cm],b [mm]\n100,2000\n"],
  ["Inlet (C)\n100\n", "--to inlet=°F", "Inlet [°F]\n212\n"],
  ["Temp (K)\n300\n", "--to temp=C", "Temp [°C]\n26.85\n"],
  ["delta T (K)\n5\n", "--to 1=°F", "delta T [Δ°F]\n9\n"],
  ["change (°C)\n5\n", "--from change=Δ°C", "change [K]\n5\n"],
  ["Temp (min)\n0\n", "--from 1=°C", "Temp (min) [K]\n273.15\n"],
  ["Duration (m)\n2\n", "--from duration=min", "Duration [s]\n120\n"],
  ["RH (%)\n50\n", "--to rh=1", "RH [1]\n0.5\n"],
  ["a (km),b (km)\n01,2\n", "--keep a", "a (km),b [m]\n01,2000\n"],
  ["F (N),x (m)\n1,1\n", "--system cgs", "F [dyn],x [cm]\n100000,100\n"],
  ["x (in)\n24\n", "--system imperial", "x [ft]\n2\n"],
  ["id,x (km)\na,-9900\nb,gone\n", "--null -9900 --null gone", "id,x [m]\na,\nb,\n"],
  ["1\t1.234\n", "--header id,x(km) --delimiter tab --decimal ,", "id,x [m]\n1,1234000\n"],
  ["x (m),y\n1,a\n2\n", "--ragged pad", "x [m],y\n1,a\n2,\n"],
])("%j with %s", async (input, flags, stdout) => {
  expect(await normalize(input, ...flags.split(" "))).toMatchObject({ status: 0, stdout });
});

test.each([
  ["w (kg)\n1\n3 m\n", "", 1, /line 3, column "w \(kg\)".*expected mass.*--coerce/],
  ["w (kg)\n1\nheavy\n", "", 1, /line 3, column "w \(kg\)".*--null/],
  ["a,b\n1,2\n3\n", "", 1, /line 3, column "b".*--ragged/],
  ['a,b\n1,"2\n', "", 1, /line 2.*quote/],
  ["a;x (m)\nb;1.234\n", "", 1, /1.234 or 1234.*--decimal/],
  ["", "", 1, /empty/],
  ["\0\u0001\u0002\u0003\0\0\0\u0004", "", 1, /binary/],
  ["speed (m/s)\n1\n", "--to sped=kn", 1, /Did you mean "speed/],
  ["speed (m/s)\n1\n", "--to speed=kg", 1, /"speed \(m\/s\)" to "kg"/],
  ["x\n1\n", "--to x=kg", 1, /no unit.*--from/],
  ["x\n1\n", "--from x=C", 1, /°C or coulomb/],
  ["x (m)\n1\n", "--to x=cm --keep x", 1, /--keep.*--to/],
  ["x\n1\n", "--to kg", 2, /COLUMN=UNIT/],
  ["x\n1\n", "--system metric", 2, /cgs/],
  ["x\n1\n", "--system si --system cgs", 2, /twice/],
  ["x\n1\n", "--encoding klingon", 2, /--encoding/],
  ["x\n1\n", "--out x.xlsx", 2, /\.parquet/],
])("%j with %j exits with %i", async (input, flags, status, message) => {
  const outcome = await normalize(input, ...flags.split(" ").filter(Boolean));
  expect(outcome).toMatchObject({ status, stderr: expect.stringMatching(/^measurand: .+\n$/) });
  expect(outcome.stderr).toMatch(message);
  expect(outcome.stderr).not.toContain("the option");
});

test("the report accounts for each change, with control characters escaped", async () => {
  const { stdout, stderr } = await normalize("n,w\u009b (g)\n=1,1\n-2,3 m\nc,-9999\n", "--coerce");
  expect(stdout).toBe("n,w\u009b [kg]\n'=1,0.001\n-2,\nc,-9.999\n");
  expect(stderr).toMatch(/^3 rows in, 3 out\n {2}"w\\u009b \(g\)" {2}g → kg\n/);
  expect(stderr).toMatch(/1 cell of the wrong dimension left empty\n {2}line 3, column .*"3 m"/);
  expect(stderr).toMatch(/1 cell kept from running as a formula\n {2}line 2, column "n"/);
  expect(stderr).toMatch(/warning: In line 4.*"-9999".*--null/);
  expect(stderr).not.toContain("\u009b");
});

test("a temperature below absolute zero gets a warning", async () => {
  expect((await normalize("T (°C)\n-300\n")).stderr).toMatch(/below absolute zero.*--null/);
});

test.each(["arrow", "parquet"])("%s comes back with its units, and with distinct names", async (extension) => {
  const out = join(scratch(), `out.${extension}`);
  expect((await normalize("x (km),x (mg),,n\n1,,=a,06\n", "--out", out)).stdout).toBe("");
  expect((await invoke(["normalize", out, "--to", "x=cm"])).stdout).toBe(
    "x [cm],x_2 [kg],column_3,n\n100000,,'=a,06\n",
  );
});

test("the input may be the output, which a failure leaves as it was", async () => {
  const folder = scratch();
  const file = join(folder, "a.csv");
  writeFileSync(file, "x (km)\n1\n", { mode: 0o640 });
  const { mode } = statSync(file);
  expect((await invoke(["normalize", file, "--out", file])).status).toBe(0);
  expect((await normalize(`x (m)\n${"1\n".repeat(50_000)}1 kg\n`, "--out", file)).status).toBe(1);
  expect([readdirSync(folder), readFileSync(file, "utf8"), statSync(file).mode]).toEqual([
    ["a.csv"],
    "x [m]\n1000\n",
    mode,
  ]);
});

test.each(["SIGINT", "SIGTERM"] as const)("%s leaves no file", async (signal) => {
  const folder = scratch();
  const child = spawn(join(root, "dist/esm/bin.js"), ["normalize", "-", "--out", join(folder, "a.csv")]);
  onTestFinished(() => void child.kill());
  await vi.waitUntil(() => readdirSync(folder).length, { timeout: 4000, interval: 10 });
  child.kill(signal);
  expect([await once(child, "close"), readdirSync(folder)]).toEqual([[null, signal], []]);
});

test("an endless input ends when the reader goes, and a terminal is shown the progress", async () => {
  let [writes, stderr] = [0, ""];
  const terminal: Terminal = {
    isInteractive: () => false,
    isScreen: (stream) => stream === "error",
    async *input() {
      yield Buffer.from("x (km)\n");
      for (;;) yield Buffer.from("1\n".repeat(2000));
    },
    print: async () => ++writes < 10,
    printError: async (text) => {
      stderr += text;
    },
  };
  expect([await run(["normalize", "-"], terminal), writes]).toEqual([0, 10]);
  expect(stderr).toContain("rows…");
  expect(stderr.endsWith("\r\u001b[K")).toBe(true);
});
