import { DataError, field, schema } from "measurand/data";

/** Reads cells, given as a list, through one field. */
export function readCells(cells, kind, options = {}, header = "x") {
  const { table, report } = schema({ x: field(kind, options) }).read({ [header]: cells });
  return { values: [...(table.x.mag ?? table.x)], column: table.x, report };
}

/** The DataError that the task throws. */
export function failureOf(task) {
  try {
    task();
  } catch (error) {
    if (error instanceof DataError) return error;
    throw error;
  }
  throw new Error("It did not throw");
}
