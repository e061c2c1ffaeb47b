/** What a column's name says of its contents. */
import { areAlike, type UnitRecord, unitRecord } from "../../core/index.js";
import { unit } from "../../index.js";
import { DATE_PARTS, DIFFERENCE, PERHAPS_DIFFERENCE, TOPICS, type Topic, type TopicWords } from "./topic-words.js";

/** The unit that a spelling plainly means. It throws as `unit` does. */
export function recordOf(spelling: string): UnitRecord {
  return unitRecord(unit(spelling), "read a unit");
}

const PATTERNS = /* @__PURE__ */ Object.entries<TopicWords>(TOPICS).map(([topic, { words, symbols }]) => ({
  topic: topic as Topic,
  words: new RegExp(`\\b(?:${words.replaceAll(" ", "|").replaceAll("*", "\\w*")})s?\\b`),
  symbols: symbols?.split(" ") ?? [],
}));

function fits(topic: Topic, { dimension }: UnitRecord): boolean {
  return TOPICS[topic].units.some((spelling) => areAlike(recordOf(spelling).dimension, dimension));
}

export class ColumnName {
  /** In lower case, with one space between them: "airTemp_2" has "air temp". */
  readonly words: string;
  readonly #named: Topic[];
  readonly #hinted: Topic[];

  /** `like` is a unit that the column is known to convert to. It outweighs the name. */
  constructor(
    readonly text: string,
    private readonly like?: UnitRecord,
  ) {
    const parts: string[] = text.slice(0, 200).match(/[\p{L}∆±]+/gu) ?? [];
    this.words = parts
      .join(" ")
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
      .toLowerCase();
    this.#named = PATTERNS.filter(({ words }) => words.test(this.words)).map(({ topic }) => topic);
    // In "Plan B" and "Vitamin C" the letter is no symbol.
    const first = parts[0]?.replace(/^[Δ∆]/, "") || parts[1] || "";
    const last = /^delta$/i.test(first) ? (parts[1] ?? "") : first;
    const lettered = PATTERNS.filter(({ symbols }) => symbols.includes(last)).map(({ topic }) => topic);
    this.#hinted = this.#named.length ? this.#named : lettered;
  }

  has(clue: Topic | RegExp): boolean {
    return typeof clue === "string" ? this.#hinted.includes(clue) : clue.test(this.words);
  }

  /** Whether the unit is of the dimension that the column is known to have. Nothing if none is known. */
  allows(record: UnitRecord): boolean | undefined {
    return this.like && areAlike(this.like.dimension, record.dimension);
  }

  speaksFor(record: UnitRecord): boolean {
    return this.allows(record) ?? this.#hinted.some((topic) => fits(topic, record));
  }

  speaksAgainst(record: UnitRecord): boolean {
    return this.#named.length > 0 && !this.speaksFor(record);
  }

  /** Whether it is a name for codes, prices or counts, and for nothing that is measured. */
  get measuresNothing(): boolean {
    return !this.like && this.#named.length > 0 && this.#named.every((topic) => !TOPICS[topic].units.length);
  }

  /** Whether its temperatures are differences. Nothing if they may be. */
  get isDifference(): boolean | undefined {
    if (DIFFERENCE.test(this.words)) return true;
    return PERHAPS_DIFFERENCE.test(this.words) ? undefined : false;
  }

  isDatePart(label: string): boolean {
    return !this.like && DATE_PARTS.some(([name, labels]) => name.test(this.words) && labels.test(label));
  }
}
