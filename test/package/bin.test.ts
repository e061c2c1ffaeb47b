import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { install, pack, run, temporaryFolder } from "./consumer.js";
import { manifest } from "./manifest.js";

const folder = temporaryFolder();
const project = join(folder, "project");
const measurand = (...args: string[]) => run(project, join(project, "node_modules/.bin/measurand"), ...args);

beforeAll(() => install(project, pack(folder)), 300_000);

test("the installed command converts", () => {
  expect(measurand("120 km/h", "m/s")).toBe("33.333333333333336 m/s\n");
});

test("it knows its version", () => {
  expect(measurand("--version")).toBe(`${manifest.version}\n`);
});
