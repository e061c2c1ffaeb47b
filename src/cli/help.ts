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

export function helpText(commands: readonly Command[]): string {
  const forms = commands.flatMap(({ usage }) => usage.map(([form, purpose]) => [`measurand ${form}`, purpose]));
  return `Usage:
${columns(forms, "  ")}
Options:
${columns(OPTIONS, "  ")}
Examples:
  measurand "120 km/h" m/s
  measurand -40 degC degF
  measurand "2 kW * 3 h" MJ
  measurand --to kg < weights.txt

An expression has quantities, + - * / ^, brackets, pi, and functions such as sqrt and sin.
The exit status is 1 if any input is refused, and 2 if the command line is wrong.
`;
}
