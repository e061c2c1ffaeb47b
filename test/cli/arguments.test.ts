import { expect, test } from "vitest";
import { manifest } from "../package/manifest.js";
import { invoke, prints } from "./invoke.js";

test.each([
  [["120 km/h", "m/s"]],
  [["120", "km/h", "m/s"]],
  [["120 km/h", "to", "m/s"]],
  [["120", "km/h", "to", "m/s"]],
  [["120 km/h to m/s"]],
  [["120 km/h", "--to", "m/s"]],
  [["--to=m/s", "120", "km/h"]],
  [["--", "120 km/h", "m/s"]],
])("%j converts", async (args) => expect(await invoke(args)).toEqual(prints("33.333333333333336 m/s")));

test.each([
  [["-6 °C", "degF"], "21.2 °F"],
  [["-40", "degC", "degF"], "-40 °F"],
  [["-.5", "km", "m", "--exact"], "-500 m"],
  [["-pi"], "-3.141592653589793"],
  [["-sqrt(4)"], "-2"],
  [["120", "km/h"], "120 km/h"],
  [["0.25", "%"], "25 %"],
  [["6", "m", "/", "2", "m"], "3"],
  [["5", "ft", "11", "in"], "71 in"],
  [["1", "+", "2"], "3"],
  [["1 mi", "km", "--digits", "3"], "1.61 km"],
  [["1 m", "--digits=3"], "1.00 m"],
  [["1,5 km", "m", "--locale", "de-DE"], "1.500 m"],
  [["1 mi", "km", "--digits", "3", "--json"], '{"measurand":1,"mag":1.61,"unit":"km"}'],
  [["0.1 km", "m", "--exact", "--json"], '{"measurand":1,"mag":100,"exact":"100","unit":"m"}'],
  [["--version"], manifest.version],
])("%j prints %s", async (args, text) => expect(await invoke(args)).toEqual(prints(text)));

test.each([[["--help"]], [["list", "-h"]], [[]]])("%j on a terminal prints the help", async (args) => {
  expect(await invoke(args)).toEqual({ status: 0, stdout: expect.stringContaining("describe UNIT"), stderr: "" });
});

test.each([
  [["1 m", "kg"], 1, "expected mass"],
  [[""], 1, "expected a number"],
  [["1 m", ""], 1, "expected a unit"],
  [["list", "masss"], 1, "Did you mean"],
  [["describe", "gramm"], 1, "Did you mean"],
  [["1 m", "--exakt"], 2, "Unknown option"],
  [["1 m", "-x"], 2, "Unknown option"],
  [["1 m", "--to"], 2, "takes a value"],
  [["1 m", "--to", "--json"], 2, "takes a value"],
  [["1 m", "--json=no"], 2, "takes no value"],
  [["1 m", "--digits", "0"], 2, "from 1 to 100"],
  [["1 m", "--locale", "not a locale"], 2, "locale"],
  [["1 m", "km", "--to", "cm"], 2, "target once"],
  [["1 m to km", "--to", "cm"], 2, "target once"],
  [["list", "--to", "m"], 2, "does not go with list"],
  [["describe"], 2, "takes a unit"],
])("%j exits with %i and one line", async (args, status, message) => {
  const outcome = await invoke(args);
  expect(outcome).toEqual({ status, stdout: "", stderr: expect.stringMatching(/^measurand: .+\n$/) });
  expect(outcome.stderr).toContain(message);
});

test.each([
  ["\u001b[2J", "\\u001b"],
  ["\u009b2J", "\\u009b"],
  ["\u007f", "\\u007f"],
  ["\u202e", "\\u202e"],
])("the control character in %j is escaped", async (text, escaped) => {
  for (const args of [[`1 ${text}`], ["1 m", text], [`--a${text}`], ["describe", text], ["--locale", text]]) {
    const { stderr } = await invoke(args);
    expect(stderr).toContain(escaped);
    expect(stderr).not.toContain(text[0]);
  }
});
