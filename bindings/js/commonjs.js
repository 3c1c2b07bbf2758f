// Writes the CommonJS form of the package, for a `require` that cannot load ES modules: Jest's, and Node's before
// 20.19. It takes the types that tsc has written.
import { cpSync, rmSync, writeFileSync } from "node:fs";

import { buildSync } from "esbuild";

rmSync("commonjs", { recursive: true, force: true });
cpSync("types", "commonjs", { recursive: true });
writeFileSync("commonjs/package.json", '{ "type": "commonjs" }\n');
buildSync({ entryPoints: ["src/index.js"], outdir: "commonjs", bundle: true, format: "cjs" });
