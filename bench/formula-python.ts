/** Times ½mv² + mgh in NumPy and numexpr, where a Python has them. */
import { spawnSync } from "node:child_process";
import { interpreterWith } from "./arrays-python.js";

/** Milliseconds. */
export type FormulaTimes = Partial<Record<"NumPy" | "inPlace" | "numexpr", number>>;

const program = `
import json, sys, timeit
import numpy
size = int(sys.argv[1])
m, v, h = numpy.random.default_rng(0).uniform(1, 100, (3, size))
g, out, spare = 9.80665, numpy.zeros(size), numpy.zeros(size)

def in_place():
    numpy.multiply(m, v, out=out)
    numpy.multiply(out, v, out=out)
    numpy.multiply(out, 0.5, out=out)
    numpy.multiply(m, g, out=spare)
    numpy.multiply(spare, h, out=spare)
    numpy.add(out, spare, out=out)

work = {"NumPy": lambda: numpy.add(0.5 * m * v**2, m * g * h, out=out), "inPlace": in_place}
try:
    import numexpr
    numexpr.set_num_threads(1)
    work["numexpr"] = lambda: numexpr.evaluate("0.5*m*v**2 + m*g*h", dict(m=m, v=v, h=h, g=g), out=out)
except ImportError:
    pass
print(json.dumps({name: min(timeit.repeat(run, number=1, repeat=60)) * 1e3 for name, run in work.items()}))`;

export function timeFormulaInPython(size: number): FormulaTimes {
  const python = interpreterWith("numpy, numexpr") ?? interpreterWith("numpy");
  if (!python) return {};
  const { status, stdout, stderr } = spawnSync(python, ["-c", program, `${size}`], { encoding: "utf8" });
  if (status !== 0) throw new Error(`${python} failed:\n${stderr}`);
  return JSON.parse(stdout);
}
