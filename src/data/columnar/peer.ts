/** Words the absence of an optional peer. */
import { MeasurandError } from "../../index.js";

/**
 * Use as `import("name").catch(missing("name"))`. esbuild lets an import go unresolved only if the `catch` stands
 * right after it, so each file loads its own peer. That also keeps the peers' types out of the declarations.
 */
export function missing(name: string): (cause: unknown) => never {
  return (cause) => {
    throw new MeasurandError(`measurand/data needs ${name}: run "npm install ${name}"`, { cause });
  };
}
