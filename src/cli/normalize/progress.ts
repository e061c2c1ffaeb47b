/** One line on a terminal that counts the rows. */
import type { Terminal } from "../terminal.js";
import { counted } from "./report-text.js";

const INTERVAL_MS = 200;
const ERASE_LINE = "\r\u001b[K";

export class Progress {
  #shownAt: number | undefined;

  constructor(private readonly terminal: Terminal) {}

  async show(rows: number): Promise<void> {
    const now = performance.now();
    if (this.#shownAt !== undefined && now - this.#shownAt < INTERVAL_MS) return;
    this.#shownAt = now;
    await this.terminal.printError(`${ERASE_LINE}${counted(rows, "row")}…`);
  }

  async erase(): Promise<void> {
    if (this.#shownAt !== undefined) await this.terminal.printError(ERASE_LINE);
  }
}
