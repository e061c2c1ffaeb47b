/** Turns the flags of `normalize` into the library's options, and the options' names in messages back into flags. */
import type { NormalizeOptions } from "../../data/normalize/index.js";
import { atomic, cgs, galactic, imperial, planck, si, solarSystem, type UnitSystem } from "../../index.js";
import { quoted, UsageError } from "../messages.js";
import type { OptionName, Options } from "../options.js";

const SYSTEMS: Readonly<Record<string, UnitSystem>> = {
  si,
  cgs,
  imperial,
  galactic,
  solar: solarSystem,
  planck,
  atomic,
};
const DELIMITERS: Readonly<Record<string, string>> = { tab: "\t", "\\t": "\t", space: " " };
const GROUPINGS: Readonly<Record<string, string>> = { none: "", space: " " };

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/the option unitsRow to false/g, "--units-row to no"],
  [/Set the option column to its whole header, or to its position/g, "Name it by its whole header, or by its position"],
  [/the option unitsRow/g, "--units-row"],
  [/the option onRagged/g, "--ragged"],
  [/the option nulls/g, "--null"],
  [/the option (to|from|keep|decimal|grouping|delimiter|encoding|header|comment|coerce)\b/g, "--$1"],
  [/\. (?:They are different kinds: use|Angle is a dimension: see) \.\w+\(.*?(?:cross|addRadians\(\))/g, ""],
];

export function inFlags(message: string): string {
  return ADVICE.reduce((text, [pattern, flag]) => text.replace(pattern, flag), message);
}

function oneOf<T>(flag: OptionName, given: string | undefined, choices: Readonly<Record<string, T>>): T | undefined {
  if (given === undefined) return undefined;
  if (Object.hasOwn(choices, given.toLowerCase())) return choices[given.toLowerCase()];
  throw new UsageError(`--${flag} takes one of ${Object.keys(choices).join(", ")}, not ${quoted(given)}`);
}

function mark(given: string | undefined, names: Readonly<Record<string, string>>): string | undefined {
  return given !== undefined && Object.hasOwn(names, given) ? names[given] : given;
}

/** At the last "=", since a header may hold one and a unit cannot. */
function assignment(flag: OptionName, given: string): [column: string, unit: string] {
  const at = given.lastIndexOf("=");
  const [column, unit] = [given.slice(0, Math.max(at, 0)).trim(), given.slice(at + 1).trim()];
  if (!column || !unit) throw new UsageError(`--${flag} takes COLUMN=UNIT, not ${quoted(given)}`);
  return [column, unit];
}

export function readFlags({ values }: Options): NormalizeOptions {
  const all = (flag: OptionName) => values.get(flag) ?? [];
  const one = (flag: OptionName) => all(flag)[0];
  const header = one("header");
  return {
    to: all("to").map((given) => assignment("to", given)),
    from: all("from").map((given) => assignment("from", given)),
    keep: all("keep"),
    system: oneOf("system", one("system"), SYSTEMS) ?? si,
    onError: values.has("coerce") ? "coerce" : "raise",
    read: {
      encoding: one("encoding"),
      delimiter: mark(one("delimiter"), DELIMITERS),
      header: /^\d+$/.test(header ?? "") ? Number(header) : header?.split(",").map((name) => name.trim()),
      unitsRow: oneOf("units-row", one("units-row"), { yes: true, no: false }),
      comment: one("comment"),
      onRagged: oneOf("ragged", one("ragged"), { pad: "pad", drop: "drop" } as const),
      decimal: oneOf("decimal", one("decimal"), { ".": ".", ",": "," } as const),
      grouping: mark(one("grouping"), GROUPINGS),
      nulls: all("null"),
    },
  };
}
