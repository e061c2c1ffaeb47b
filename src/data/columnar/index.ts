export { columnarBatches } from "./batches.js";
export { type ColumnarFormat, columnarFormat } from "./format.js";
export { type ArrowTable, fromArrow, fromParquet, type StorageOptions, toArrow, toParquet } from "./tables.js";
export { type ColumnarWriter, columnarWriter } from "./writer.js";
