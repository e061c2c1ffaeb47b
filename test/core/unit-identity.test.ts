import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { run } from "../package/consumer.js";
import { root } from "../package/manifest.js";

// In a process of its own, since it empties the caches that other tests share.
test("scalars and arrays give one unit for a product, after thousands of others", () => {
  const program = `
    import { Furlong, Hour, kilo, Meter, micro, milli } from ${JSON.stringify(pathToFileURL(join(root, "dist/esm/index.js")))};
    const first = Furlong(1).div(Hour(1)).unit;
    const units = [Meter, kilo(Meter), milli(Meter), micro(Meter)].flatMap((unit) => [...Array(24).keys()].map((k) => unit.pow(k + 1, 12)));
    for (const a of units) for (const b of units) a.mul(Hour)([1]).div(b(1));
    console.log([Furlong(1), Furlong([1])].map((x) => x.div(Hour(1)).unit === first).join());`;
  expect(run(root, process.execPath, "--input-type=module", "--eval", program)).toBe("true,true\n");
});
