/** Does what the `tsc` command does, on each supported TypeScript. */
import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import type TypeScript from "typescript";
import { root } from "../package/manifest.js";

export type Compiler = "typescript" | "typescript-6" | "typescript-7";

/** Much of a fresh tsc's time goes on loading and warming up, so those written in JavaScript stay in the worker. */
function inWorker(compiler: Compiler, cwd: string): string {
  const ts: typeof TypeScript = createRequire(import.meta.url)(compiler);
  const path = join(cwd, "tsconfig.json");
  const config = ts.parseJsonSourceFileConfigFileContent(ts.readJsonConfigFile(path, ts.sys.readFile), ts.sys, cwd);
  const { options, fileNames: rootNames, errors: configFileParsingDiagnostics } = config;
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => cwd;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram({ rootNames, options, host, configFileParsingDiagnostics });
  const diagnostics = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(diagnostics), host);
}

function inProcess(compiler: Compiler, cwd: string): Promise<string> {
  // The other cores are busy with other tests, and each further checker would repeat the first one's work.
  const args = [join(root, "node_modules", compiler, "bin/tsc"), "--pretty", "false", "--checkers", "1"];
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      // Errors in the source are results. A crash must not pass for a clean compilation.
      if (error && (stderr || !stdout)) reject(error);
      else resolve(stdout);
    });
  });
}

/** Compiles the project whose tsconfig.json is in `cwd`, and returns the errors as tsc prints them. */
export async function tsc(compiler: Compiler, cwd: string): Promise<string> {
  return (compiler === "typescript-7" ? inProcess : inWorker)(compiler, cwd);
}
