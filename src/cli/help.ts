import type { Command } from "./commands/command.js";
import { columns } from "./layout.js";

const OPTIONS = [
  ["--to UNIT", "The unit of the result"],
  ["--exact", "Calculate to 40 digits, not in floats"],
  ["--digits N", "Round to N significant digits"],
  ["--locale TAG", "Read and write numbers as in that locale, such as de-DE"],
  ["--json", "Print one JSON object on each line"],
  ["-h, --help", "Print this help"],
  ["-v, --version", "Print the version"],
];

const NORMALIZE_OPTIONS = [
  ["--to COLUMN=UNIT", "The unit to write a column in"],
  ["--from COLUMN=UNIT", "The unit that a column is in"],
  ["--keep COLUMN", "Leave a column alone"],
  ["--system NAME", "si, cgs, imperial, galactic, solar, planck or atomic"],
  ["--out FILE", "Write a .csv, .arrow or .parquet file, whole or not at all"],
  ["--null TEXT", "A further marker of a missing value, such as -9999"],
  ["--coerce", "Leave a bad cell empty, and report it"],
  ["--ragged pad|drop", "What to do with a row of too few or too many cells"],
  ["--delimiter MARK", "One character, tab or space"],
  ["--decimal MARK", "A point or a comma"],
  ["--grouping MARK", "The mark between groups of digits, space or none"],
  ["--encoding NAME", "Such as utf-16le or windows-1250"],
  ["--header LINE|NAMES", "The header's line, or names parted by commas if there is none"],
  ["--units-row yes|no", "Whether the line below the header holds units"],
  ["--comment TEXT", "What starts a line that is no row"],
];

export function helpText(commands: readonly Command[]): string {
  const forms = commands.flatMap(({ usage }) => usage.map(([form, purpose]) => [`measurand ${form}`, purpose]));
  return `Usage:
${columns(forms, "  ")}
Options:
${columns(OPTIONS, "  ")}
Options of normalize (--to, --from, --keep and --null may be repeated):
${columns(NORMALIZE_OPTIONS, "  ")}
Examples:
  measurand "120 km/h" m/s
  measurand -40 degC degF
  measurand "2 kW * 3 h" MJ
  measurand --to kg < weights.txt
  measurand normalize log.csv --to speed=km/h --out log.parquet

An expression has quantities, + - * / ^, brackets, pi, and functions such as sqrt and sin.
The exit status is 1 if any input is refused, and 2 if the command line is wrong.
`;
}
