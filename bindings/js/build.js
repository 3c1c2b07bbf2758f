// Builds meqspline.wasm beside this file. Arguments go on to cargo.
import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const TARGET = "wasm32-unknown-unknown";
const here = fileURLToPath(new URL(".", import.meta.url));
const root = join(here, "..", "..");
const folder = join(root, "target", "wasm");

const flags = [
  "--profile=dist",
  "--lib",
  "--no-default-features",
  "--crate-type=cdylib",
  `--target=${TARGET}`,
];
try {
  execFileSync("cargo", ["rustc", ...flags, `--target-dir=${folder}`, ...process.argv.slice(2)], {
    cwd: root,
    env: { CARGO_PROFILE_DIST_STRIP: "true", ...process.env },
    stdio: "inherit",
  });
} catch {
  console.error(`The build failed. It needs Rust and its target: rustup target add ${TARGET}`);
  process.exit(1);
}
copyFileSync(join(folder, TARGET, "dist", "meqspline.wasm"), join(here, "meqspline.wasm"));
for (const licence of ["LICENSE-APACHE", "LICENSE-MIT"])
  copyFileSync(join(root, licence), join(here, licence));
