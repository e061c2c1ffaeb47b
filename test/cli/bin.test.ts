import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../package/manifest.js";
import { invoke, prints } from "./invoke.js";

const bin = join(root, "dist/esm/bin.js");

function execute(args: string[], input = "") {
  const { status, stdout, stderr } = spawnSync(bin, args, { input, encoding: "utf8" });
  return { status, stdout, stderr };
}

test("the built file is executable, and reads standard input", () => {
  expect(execute([], "sqrt(9 m^2) to cm\n")).toEqual(prints("300 cm"));
});

test("it has the spellings that the source has", async () => {
  const { stdout } = await invoke(["list", "length", "--json"]);
  // Other tests in this process define units of their own, which have no export.
  const exported = (lines: string) => lines.split("\n").filter((line) => line.includes('"export":"'));
  expect(exported(stdout).length).toBeGreaterThan(50);
  expect(exported(execute(["list", "length", "--json"]).stdout)).toEqual(exported(stdout));
});

test.each([
  [["1 m", "kg"], 1],
  [["--nonsense"], 2],
])("%j exits with %i and no stack trace", (args, status) => {
  expect(execute(args)).toEqual({ status, stdout: "", stderr: expect.stringMatching(/^measurand: .+\n$/) });
});

test("it ends quietly when its reader goes, though its input is still open", async () => {
  const child = spawn(bin, ["--to", "m"]);
  let stderr = "";
  child.stderr.on("data", (text) => {
    stderr += text;
  });
  child.stdin.write("1 km\n");
  await once(child.stdout, "data");
  await once(child.stdout.destroy(), "close");
  child.stdin.write("2 km\n");
  const [status] = await once(child, "close");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
