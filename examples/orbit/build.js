// In this folder: node build.js && node dist/main.js
import { build } from "esbuild";
import measurand from "measurand/esbuild";

await build({ entryPoints: ["main.qts"], outdir: "dist", bundle: true, format: "esm", plugins: [measurand()] });
