export type { Column, Detail, FileSource, Reason, Report, Table } from "../../types/data/table.js";
export { DataError } from "./errors.js";
