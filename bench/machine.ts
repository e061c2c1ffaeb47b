/** Says what the figures were measured on. */
import { readFileSync } from "node:fs";
import { arch, availableParallelism, cpus, loadavg, platform, totalmem } from "node:os";

const packages = ["typescript", "esbuild", "decimal.js", "safe-units", "mathjs", "js-quantities"];

function nameAndVersion(folder: string): string {
  const manifest = readFileSync(new URL(`../${folder}/package.json`, import.meta.url), "utf8");
  const { name, version }: { name: string; version: string } = JSON.parse(manifest);
  return `${name} ${version}`;
}

export function printMachine(): void {
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${hardware}, ${platform()} ${arch()}, load ${loadavg()[0]?.toFixed(1)}, Node ${process.versions.node}`);
  console.log([".", ...packages.map((name) => `node_modules/${name}`)].map(nameAndVersion).join(", "));
}
