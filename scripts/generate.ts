/** Writes the files that derive from catalogue/. With --check it writes nothing, and fails if one is out of date. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { emitBrandedDimensions, emitBrandedTables } from "./catalogue/emit-branded-types.js";
import { emitBrandedValues } from "./catalogue/emit-branded-values.js";
import { emitManual } from "./catalogue/emit-manual.js";
import { emitSpellings, emitSpellingTypes } from "./catalogue/emit-spellings.js";
import { emitComputedTypes, emitNamedTypes, emitTables } from "./catalogue/emit-types.js";
import { emitPrefixes, emitValues } from "./catalogue/emit-values.js";
import { readCatalogue } from "./catalogue/model.js";
import { emitCodataTable, emitCodataTypes, emitNamedConstants } from "./constants/emit.js";
import { readConstants } from "./constants/model.js";

const NOTICE = "Generated from catalogue/ by `npm run generate`. Do not edit.";

const catalogue = readCatalogue();
const constants = readConstants(catalogue);
const files = {
  "src/text/generated/spellings.ts": emitSpellings(catalogue),
  "types/generated/spellings.ts": emitSpellingTypes(catalogue),
  "docs/units.md": emitManual(catalogue),
  "types/generated/quantities.ts": emitNamedTypes(catalogue),
  "types/generated/computed.ts": emitComputedTypes(catalogue),
  "types/generated/tables.ts": emitTables(catalogue),
  "src/units/generated/catalogue.ts": emitValues(catalogue),
  "src/units/generated/prefixes.ts": emitPrefixes(catalogue),
  "src/branded/generated/catalogue.ts": emitBrandedValues(catalogue),
  "types/generated/branded.ts": emitBrandedDimensions(catalogue),
  "types/generated/branded-tables.ts": emitBrandedTables(catalogue),
  "src/constants/generated/named.ts": emitNamedConstants(constants),
  "src/constants/generated/codata.ts": emitCodataTable(constants),
  "types/generated/codata.ts": emitCodataTypes(constants),
};

for (const [path, body] of Object.entries(files)) {
  const file = new URL(`../${path}`, import.meta.url);
  const content = `${path.endsWith(".md") ? `<!-- ${NOTICE} -->` : `// ${NOTICE}`}\n${body.trimEnd()}\n`;
  if (existsSync(file) && readFileSync(file, "utf8") === content) continue;
  if (process.argv.includes("--check")) {
    console.error(`${path} is out of date: run "npm run generate"`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, content);
  }
}
