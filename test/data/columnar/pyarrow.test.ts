import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { contents, formats, sample } from "./sample.js";

/** A Python that has pyarrow. */
const python = process.env.PYARROW_PYTHON;
const script = fileURLToPath(new URL("through-pyarrow.py", import.meta.url));
const CODECS = { arrow: ["none", "lz4", "zstd"], parquet: ["none", "snappy", "gzip", "brotli", "lz4", "zstd"] };

describe.skipIf(!python).each(formats)("pyarrow and $format", ({ format, write, read }) => {
  const through = async (table, ...more) =>
    execFileSync(python, [script, format, ...more], { input: await write(table), maxBuffer: 2 ** 26 });

  test("it sees the types, the values and the units", async () => {
    expect(JSON.parse(String(await through(sample)))).toMatchObject({
      depth: ["double", "m", ["1.5", "None", "-0.0"]],
      air: ["double", "°C", ["-40.0", "0.0", "21.5"]],
      weight: ["float", null, ["0.5", "1.0", "None"]],
      site: ["string", null, ["nörth 🌊", "None", ""]],
      time: [
        "timestamp[ms, tz=UTC]",
        null,
        ["2024-02-29 12:34:56.789000+00:00", "None", "1969-12-31 23:59:59.999000+00:00"],
      ],
      ok: ["bool", null, ["True", "None", "False"]],
      count: ["int64", null, ["9223372036854775807", "None", "-9223372036854775808"]],
    });
  });

  test.each(CODECS[format])("what it writes again with %s comes back", async (codec) => {
    expect(contents(await read(await through(sample, codec)))).toStrictEqual(contents(sample));
    const x = Float64Array.from({ length: 300_000 }, (_, row) => (row % 5000 < 2500 ? Math.sin(row) : row % 7));
    expect((await read(await through({ x }, codec))).x.join() === x.join()).toBe(true);
  });
});
