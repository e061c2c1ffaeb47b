import type { Table as ArrowTable } from "apache-arrow";
import { Celsius, createRegistry, type Length, Meter } from "measurand";
import { fromArrow, fromParquet, type Table, toArrow, toParquet } from "measurand/data";
import { expectType } from "tsd";

interface Survey {
  readonly depth: Length<Float64Array>;
  readonly site: (string | null)[];
}

declare const survey: Survey;
declare const mapped: { [Name in "a" | "b"]: Length<Float32Array> };
declare const table: Table;
declare const arrowTable: ArrowTable;
declare const bytes: Uint8Array;

expectType<Promise<Uint8Array>>(toArrow(survey));
expectType<Promise<Uint8Array>>(toParquet(mapped));
toParquet(table);
toArrow({ air: Celsius([1]), ratio: new Float32Array(1), n: [1, null], at: [new Date()], ok: [true], id: [1n] });

// @ts-expect-error A scalar is no column.
toArrow({ depth: Meter(1) });
// @ts-expect-error A list holds one type.
toParquet({ site: ["north", true] });
// @ts-expect-error Records are no table.
toParquet([{ site: "north" }]);
// @ts-expect-error Nor is text.
toArrow("depth");

expectType<Promise<Table>>(fromArrow(bytes));
expectType<Promise<Table>>(fromArrow(arrowTable));
expectType<Promise<Table>>(fromParquet(new ArrayBuffer(8), { registry: createRegistry<{ smoot: Length }>() }));

// @ts-expect-error It takes bytes, not a path.
fromParquet("log.parquet");
// @ts-expect-error There is no such option.
fromArrow(bytes, { units: {} });
