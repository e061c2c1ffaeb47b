/** How large the parts of a text file may be. They bound the memory that a read holds. */

/** In characters. */
export const MAX_CELL = 1_000_000;
/** In characters. */
export const MAX_ROW = 16_000_000;
export const MAX_COLUMNS = 20_000;
/** Lines above the header. */
export const MAX_PREAMBLE = 1000;

/** A count as a message shows it. */
export function spellCount(count: number): string {
  return count.toLocaleString("en-US");
}
