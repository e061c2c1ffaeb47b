export type { Field } from "../../types/data/field.js";
export type { ReadOptions, ReadResult, Schema, TableOf } from "../../types/data/schema.js";
export type { SQLOptions } from "../../types/data/sql.js";
export type { Column, Detail, FileSource, Reason, Report, Table } from "../../types/data/table.js";
export { fromArrow, fromParquet, toArrow, toParquet } from "./columnar/index.js";
export { toCSV } from "./csv-writer.js";
export { DataError } from "./errors.js";
export { field } from "./field.js";
export { schema } from "./schema.js";
