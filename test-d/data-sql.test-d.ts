import { Meter } from "measurand";
import { field, type SQLOptions, schema } from "measurand/data";
import { expectType } from "tsd";

const Dive = schema({ site: field(String), depth: field(Meter) });

expectType<string>(Dive.toSQL({ table: "dives" }));

const options: SQLOptions<"depth"> = { table: ["lake", "dives"], fields: ["depth"], spellings: { depth: ["ft"] } };
Dive.toSQL({ ...options, columns: ["Depth"], dialect: "spark", decimal: "," });

// @ts-expect-error
Dive.toSQL({});
// @ts-expect-error
Dive.toSQL({ table: "dives", dialect: "mysql" });
// @ts-expect-error
Dive.toSQL({ table: "dives", fields: ["dept"] });
// @ts-expect-error
Dive.toSQL({ table: "dives", spellings: { dept: ["ft"] } });
// @ts-expect-error
Dive.toSQL({ table: "dives", delimiter: ";" });
