/** Splits the files of catalogue/ into lines and columns. docs/architecture.md describes the format. */
import { readdirSync, readFileSync } from "node:fs";

export interface Line {
  /** File and line number, for messages. */
  readonly place: string;
  /** The `[Header]` that the line stands under. */
  readonly section: string;
  readonly name: string;
  readonly definition: string;
  readonly columns: readonly string[];
}

const FOLDER = new URL("../../catalogue/", import.meta.url);

/** The first unit of factor 1 under a dimension is its base unit, so these two are read before the others. */
const FIRST = ["si.txt", "si-compound.txt"];

export function readLines(file: string): Line[] {
  let section = "";
  return readFileSync(new URL(file, FOLDER), "utf8")
    .split(/\r?\n/)
    .flatMap((text, index) => {
      const place = `catalogue/${file}:${index + 1}`;
      if (/^\s*(#|$)/.test(text)) return [];
      const header = /^\[(\w+)\]$/.exec(text)?.[1];
      if (header) {
        section = header;
        return [];
      }
      const [head = "", ...columns] = text.split("|").map((column) => column.trim());
      const [, name, definition] = /^(\w+) = (.+)$/.exec(head) ?? [];
      if (!name || !definition) throw new Error(`${place}: expected "Name = definition"`);
      return [{ place, section, name, definition, columns }];
    });
}

export function readUnitLines(): Line[] {
  const others = readdirSync(FOLDER).filter(
    (file) =>
      ![...FIRST, "dimensions.txt", "prefixes.txt", "spellings.txt"].includes(file) && !file.startsWith("constants"),
  );
  return [...FIRST, ...others.sort()].flatMap(readLines);
}

export function list(column = ""): string[] {
  return column.split(/,\s*/).filter(Boolean);
}
