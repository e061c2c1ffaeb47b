/** Times the work of the `arrays` section in NumPy and pint, where a Python has them. */
import { spawnSync } from "node:child_process";

/** Microseconds, by library, operation and size, under keys such as "pint, convert, 1000". */
export type PythonTimes = Partial<Record<string, number>>;

const INTERPRETERS = ["python3", "/usr/bin/python3"];

const program = `
import json, sys, timeit
import numpy
try:
    import pint
    units = pint.UnitRegistry()
except ImportError:
    units = None

times = {}
for operation, size in json.loads(sys.argv[1]):
    a, b = numpy.random.default_rng(0).uniform(1, 100, (2, size))
    work = {"NumPy": {"add": lambda: a + b * 0.3048, "multiply": lambda: a * b, "convert": lambda: a * 0.45359237, "sum": a.sum}}
    if units:
        m, ft, lb, kg = units.Quantity(a, "m"), units.Quantity(b, "ft"), units.Quantity(a, "lb"), units.kg
        work["pint"] = {"add": lambda: m + ft, "multiply": lambda: m * ft, "convert": lambda: lb.to(kg), "sum": m.sum}
    count = max(1, 200_000 // size)
    for library, operations in work.items():
        rounds = timeit.repeat(operations[operation], number=count, repeat=5 if size > 10**6 else 25)
        times[f"{library}, {operation}, {size}"] = min(rounds) / count * 1e6
print(json.dumps(times))`;

export function interpreterWith(modules: string): string | undefined {
  return INTERPRETERS.find((python) => spawnSync(python, ["-c", `import ${modules}`]).status === 0);
}

export function timePython(cases: readonly (readonly [operation: string, size: number])[]): PythonTimes {
  const python = interpreterWith("numpy, pint") ?? interpreterWith("numpy");
  if (!python) return {};
  const { status, stdout, stderr } = spawnSync(python, ["-c", program, JSON.stringify(cases)], { encoding: "utf8" });
  if (status !== 0) throw new Error(`${python} failed:\n${stderr}`);
  return JSON.parse(stdout);
}
