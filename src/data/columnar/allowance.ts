/** Bounds what a read unpacks at once. A few bytes of a columnar file can stand for gigabytes. */
import { DataError } from "../errors.js";
import { spellCount } from "../text/limits.js";

const MAX_BYTES = 2 ** 31;
const MAX_VALUES = 2 ** 28;
/** In one group. A longer list is no longer an array to the engine. */
const MAX_ROWS = 2 ** 25;

const REGROUP = "Write it in smaller batches or row groups";

/** Each method is called before the memory is taken. */
export class Allowance {
  #bytes = 0;
  #values = 0;

  /** What the reader holds: the whole file, or one group at a time. */
  constructor(private readonly held: "file" | "group") {}

  #refuse(problem: string): never {
    throw new DataError(
      this.held === "file"
        ? `it ${problem}. A schema's stream reads it a part at a time`
        : `a batch or row group ${problem}. ${REGROUP}`,
    );
  }

  startGroup(rows: number, columns: number): void {
    if (rows > MAX_ROWS) {
      throw new DataError(`a batch or row group has more than the limit of ${spellCount(MAX_ROWS)} rows. ${REGROUP}`);
    }
    if (this.held === "group") this.#bytes = this.#values = 0;
    this.#values += rows * columns;
    if (this.#values > MAX_VALUES) this.#refuse(`has more than the limit of ${spellCount(MAX_VALUES)} values`);
  }

  decompress(bytes: number): void {
    this.#bytes += bytes;
    if (this.#bytes > MAX_BYTES) this.#refuse("decompresses to more than the limit of 2 GiB");
  }
}
