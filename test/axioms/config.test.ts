import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { BoundError, InvalidArgumentError, Meter } from "measurand";
import { Mach, withConfig } from "measurand/axioms";
import { linspace, zeros } from "measurand/math";
import { expect, onTestFinished, test, vi } from "vitest";

const precision = () => Meter([1]).mag.constructor.name;

test("float32 is the default for plain lists and creators, and for nothing that states its own", () => {
  const made = withConfig({ precision: "float32" }, () => [
    Meter([[1]]),
    zeros(1, Meter),
    linspace(Meter(0), Meter(1), 2),
    Mach([1]),
    Meter(Float64Array.of(1)),
    Meter(Int32Array.of(1)),
    zeros(1, Meter, { precision: "float64" }),
  ]);
  expect(made.map(({ mag }) => mag.BYTES_PER_ELEMENT)).toEqual([4, 4, 4, 4, 8, 8, 8]);
});

test("bounds warn or are off", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(withConfig({ bounds: "off" }, () => Mach(-1)).mag).toBe(-1);
  expect(warn).not.toHaveBeenCalled();
  expect(withConfig({ bounds: "warn" }, () => Mach(-1)).mag).toBe(-1);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("BoundError: Out of bounds"));
  expect(() => withConfig({ guards: "off" }, () => Mach(-1))).toThrow(BoundError);
});

test("it nests, and restores on a throw", () => {
  withConfig({ precision: "float32" }, () => {
    expect(withConfig({ bounds: "off" }, precision)).toBe("Float32Array");
    expect(withConfig({ precision: "float64" }, precision)).toBe("Float64Array");
    expect(() => withConfig({ precision: "float64" }, () => Mach(-1))).toThrow(BoundError);
    expect(precision()).toBe("Float32Array");
  });
  expect(precision()).toBe("Float64Array");
});

test("concurrent tasks each keep their own settings", async () => {
  const task = async () => {
    await new Promise(setImmediate);
    return precision();
  };
  expect(await Promise.all([task(), withConfig({ precision: "float32" }, task), task()])).toEqual([
    "Float64Array",
    "Float32Array",
    "Float64Array",
  ]);
});

test("with no AsyncLocalStorage it holds for the synchronous part only", async () => {
  const contents = `import { withConfig, isChecking } from "./config.js";
    const off = (task) => withConfig({ bounds: "off" }, task), check = () => isChecking("bounds");
    let refusal;
    try { off(async () => {}); } catch (error) { refusal = error.code; }
    done(Promise.all([refusal, off(check), off(() => Promise.resolve().then(check)), check()]));`;
  const resolveDir = `${import.meta.dirname}/../../src/axioms`;
  const [bundle] = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: "browser",
    write: false,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  }).outputFiles;
  const results = await new Promise<unknown[]>((done) => runInNewContext(bundle?.text ?? "", { done }));
  expect([...results]).toEqual(["INVALID_ARGUMENT", false, true, true]);
});

test("bad options are refused", () => {
  for (const config of [{ bound: "off" }, { bounds: false }, { precision: "half" }])
    expect(() => withConfig(config as never, precision)).toThrow(InvalidArgumentError);
  expect(() => withConfig({}, 1 as never)).toThrow(InvalidArgumentError);
});
