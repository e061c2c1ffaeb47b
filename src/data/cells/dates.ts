/** Reads dates. One with no zone is in UTC. */
import { quote } from "../../core/index.js";
import { SAMPLE_ROWS } from "../batch.js";
import { type Account, textOf } from "./account.js";

export type DateOrder = "DMY" | "MDY";

const MONTHS = "january february march april may june july august september october november december".split(" ");

const TIME =
  "(?:(?:T|,? +)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)? ?(?<half>[AP]M)? ?" +
  "(?:Z|UTC|GMT)?(?:(?<sign>[+-])(?<zoneHour>\\d\\d)(?::?(?<zoneMinute>\\d\\d))?)?)?";

const FORMS = /* @__PURE__ */ [
  "(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)",
  "(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)",
  "(?<first>\\d\\d?)(?<mark>[-/.])(?<middle>\\d\\d?)\\k<mark>(?<year>\\d{4})",
  "(?<day>\\d\\d?)[- ](?<name>[a-z]{3,9})\\.?[- ](?<year>\\d{4})",
  "(?<name>[a-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})",
].map((form) => new RegExp(`^${form}${TIME}$`, "i"));

type Parts = Partial<Record<string, string>>;

function partsOf(text: string): Parts | undefined {
  for (const form of FORMS) {
    const parts = form.exec(text)?.groups;
    if (parts) return parts;
  }
  return undefined;
}

/** The order that a column's header spells out, or else the only one in which its first dates all exist. */
export function orderOf(header: string, cells: ArrayLike<unknown>): DateOrder | undefined {
  const spelled = /\b([DM])\1?[-/.](?!\1)[DM]{1,2}[-/.]YY/i.exec(header)?.[1]?.toUpperCase();
  if (spelled) return spelled === "D" ? "DMY" : "MDY";
  const sample = Array.from({ length: Math.min(cells.length, SAMPLE_ROWS) }, (_, row) => partsOf(textOf(cells[row])));
  const [dayFirst, monthFirst] = ["first", "middle"].map((part) => sample.some((parts) => Number(parts?.[part]) > 12));
  if (dayFirst !== monthFirst) return dayFirst ? "DMY" : "MDY";
  // Those who write a date with dots put the day first.
  return !dayFirst && sample.some((parts) => parts?.first && parts.mark === ".") ? "DMY" : undefined;
}

/** Nothing if the text is no date, or names a day or an hour that does not exist. */
export function readDate(text: string, order: DateOrder | undefined, account: Account, row: number): Date | undefined {
  const parts = partsOf(text);
  if (!parts) return undefined;
  const { first, middle, name, half, fraction = "" } = parts;
  if (first && !order && Number(first) !== Number(middle))
    account.refuse(row, `${quote(text)} may have its day or its month first. Set the option order to "DMY" or "MDY"`);
  const [dayText = parts.day, monthText = parts.month] = order === "MDY" ? [middle, first] : [first, middle];
  const month = name ? MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) : Number(monthText) - 1;
  const number = (part: string) => Number(parts[part] ?? 0);
  const date = new Date(0);
  date.setUTCFullYear(number("year"), month, Number(dayText));
  const hour = half ? (number("hour") % 12) + (half.toUpperCase() === "PM" ? 12 : 0) : number("hour");
  const seconds = hour * 3600 + number("minute") * 60 + number("second");
  const exists =
    date.getUTCMonth() === month &&
    seconds <= 86_400 &&
    Math.max(number("minute"), number("second"), number("zoneMinute")) < 60 &&
    number("zoneHour") < 24 &&
    !(half && number("hour") > 12);
  if (!exists) return undefined;
  if (/[1-9]/.test(fraction.slice(3))) account.note(row, "rounded", () => "a Date holds whole milliseconds");
  const zone = (parts.sign === "-" ? -60 : 60) * (number("zoneHour") * 60 + number("zoneMinute"));
  return new Date(date.getTime() + (seconds - zone) * 1000 + Number(fraction.padEnd(3, "0").slice(0, 3)));
}
