/** A user's project outside the checkout, with the package installed as a user would install it. */
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { manifest, root } from "./manifest.js";

// Under a git hook these name the checkout's repository, and would send the commands below there.
const { GIT_DIR, GIT_INDEX_FILE, GIT_WORK_TREE, ...env } = process.env;

/** Runs a command and returns what it printed. If it fails, the error holds all of its output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? ""}${stdout}${stderr}`);
  return stdout;
}

/** A folder that lasts until the test file ends. Call it at the top of the file. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "measurand-package-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function copyWorkingTree(destination: string, ...leftOut: string[]): string {
  const skipped = new Set([".git", ".scratch", "node_modules", ...leftOut]);
  cpSync(root, destination, { recursive: true, filter: (path) => !skipped.has(relative(root, path)) });
  return destination;
}

/** Test files share a worker, which packs once. */
let packed: Buffer | undefined;

/** Packs the built package into `folder`, and returns the tarball's path. */
export function pack(folder: string): string {
  const tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`);
  if (packed) {
    writeFileSync(tarball, packed);
    return tarball;
  }
  // From a copy: some versions of npm run `prepare` in spite of --ignore-scripts, and other tests are reading dist/.
  const copy = copyWorkingTree(join(folder, "packed"));
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  run(copy, "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", folder);
  packed = readFileSync(tarball);
  return tarball;
}

/** Commits the working tree, unbuilt, to a new repository in `folder`, and returns its git URL. */
export function publishToGit(folder: string): string {
  const repository = copyWorkingTree(join(folder, "repository"), "dist");
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", "--all");
  run(repository, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--quiet", "--message=Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

/** Makes a project in the new folder `project`, and gives `specs` to `npm install`. */
export function install(project: string, ...specs: string[]): void {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);
}

/** Runs `source` as the file `name` of the project, and parses the JSON that it prints. */
export function evaluate(project: string, name: string, source: string, ...nodeFlags: string[]): unknown {
  writeFileSync(join(project, name), source);
  return JSON.parse(run(project, process.execPath, ...nodeFlags, name));
}
