/** A physics-informed network for Burgers' equation. See README.md, or run it with --help. */
import { run } from "./command.js";

try {
  await run(process.argv.slice(2), console.log);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
