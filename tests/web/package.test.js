// The packed package, installed outside the checkout, in Node and through each bundler with its default settings.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { after, before, test } from "node:test";
import { promisify } from "node:util";

import * as esbuild from "esbuild";
import * as newestVite from "vite";
import * as oldestVite from "vite5";
import webpack from "webpack";

import { launch } from "./browser.js";

const TSC = join(process.cwd(), "node_modules/typescript/bin/tsc");
const HOST = "127.0.0.1";
const TYPES = { ".html": "text/html", ".js": "text/javascript" };

const project = mkdtempSync(join(tmpdir(), "meqspline-"));
const inProject = (...names) => join(project, ...names);
const run = (command, ...flags) => execFileSync(command, flags, { cwd: project, encoding: "utf8" });
const node = (...flags) => run(process.execPath, ...flags);
let browser;

before(async () => {
  const packed = execFileSync("npm", ["pack", "--silent", "--pack-destination", project], {
    cwd: "bindings/js",
  });
  cpSync("tests/consumers/web", project, { recursive: true });
  writeFileSync(inProject("package.json"), '{ "type": "module" }');
  run("npm", "install", "--silent", "--no-fund", "--no-audit", `./${String(packed).trim()}`);
  browser = await launch();
});

after(async () => {
  await browser?.close();
  rmSync(project, { recursive: true });
});

/** Opens the page of tests/consumers/web, which must show both its lengths and no error. */
async function assertWorks(server) {
  const page = await browser.newPage();
  try {
    const failure = new Promise((_, reject) => page.on("pageerror", reject));
    await page.goto(`http://${HOST}:${server.address().port}/index.html`);
    await Promise.race([failure, page.getByText(" and ").waitFor()]);
    assert.equal(await page.textContent("body"), "5.000 and 13.000");
  } finally {
    await page.close();
  }
}

/** Serves a folder of the project as it is, and opens its page. */
async function assertWorksFrom(folder) {
  const server = createServer(async ({ url }, response) => {
    const body = await readFile(inProject(folder, url)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(url)] ?? "text/plain" }).end(body);
  });
  await once(server.listen(0, HOST), "listening");
  await assertWorks(server).finally(() => server.close());
}

/** Writes a page for a bundler that writes none. */
function writePage(folder, script) {
  writeFileSync(inProject(folder, "index.html"), `<!doctype html><script defer src="${script}"></script>`);
}

test("the released programs and the README's sample run", () => {
  for (const program of ["second.js", "third.js"]) {
    cpSync(`tests/release/${program}`, inProject(program));
    node(program);
  }
  const [, sample] = readFileSync(inProject("node_modules/meqspline/README.md"), "utf8").match(
    /```js\n(.*?)```/s,
  );
  assert.equal(node("--input-type=module", "-e", `${sample} console.log(polyline.length > 8)`), "true\n");
});

test("tools can read package.json", () => {
  assert.equal(node("-p", 'require("meqspline/package.json").name'), "meqspline\n");
});

test("the package has the licences and the notices", () => {
  for (const name of ["LICENSE-APACHE", "LICENSE-MIT", "LICENSE-THIRD-PARTY"])
    assert.deepEqual(readFileSync(inProject("node_modules/meqspline", name)), readFileSync(name));
});

test("require works, also where it cannot load an ES module", () => {
  const script = 'new (require("meqspline").Spline)([0, 0, 3, 4]).length().toFixed(3)';
  assert.equal(node("-p", script), "5.000\n");
  if (process.features.require_module)
    assert.equal(node("--no-experimental-require-module", "-p", script), "5.000\n");
});

test("require and import give the same classes", { skip: !process.features.require_module }, () => {
  const script =
    'import("meqspline").then(({ Spline }) => console.log(Spline === require("meqspline").Spline))';
  assert.equal(node("-e", script), "true\n");
});

test("the types compile without the DOM, in both kinds of module, and using frees a spline", () => {
  for (const name of ["typed.mts", "typed.cts"]) cpSync("tests/consumers/package.ts", inProject(name));
  node(
    TSC,
    "--strict",
    "--module",
    "node16",
    "--target",
    "es2022",
    "--lib",
    "es2022",
    "typed.mts",
    "typed.cts",
  );
  for (const name of ["typed.mjs", "typed.cjs"]) node(name);
});

for (const vite of [oldestVite, newestVite]) {
  const settings = { root: project, logLevel: "error" };

  test(`Vite ${vite.version} serves a page and its worker`, async () => {
    const server = await vite.createServer({ ...settings, server: { host: HOST } });
    await server.listen();
    await assertWorks(server.httpServer).finally(() => server.close());
  });

  test(`Vite ${vite.version} builds a page and its worker`, async () => {
    await vite.build(settings);
    await assertWorksFrom("dist");
  });
}

test("webpack builds a page and its worker", async () => {
  const output = { path: inProject("webpack") };
  const stats = await promisify(webpack)({
    mode: "production",
    context: project,
    entry: "./main.js",
    output,
  });
  assert.deepEqual(stats.compilation.errors, []);
  writePage("webpack", "main.js");
  await assertWorksFrom("webpack");
});

test("esbuild builds a page that requires, and its worker", async () => {
  const entryPoints = ["classic.cjs", "worker.js"];
  const { warnings } = await esbuild.build({
    absWorkingDir: project,
    entryPoints,
    bundle: true,
    outdir: "esbuild",
  });
  assert.deepEqual(warnings, []);
  writePage("esbuild", "classic.js");
  await assertWorksFrom("esbuild");
});

test("a page and its worker import the package's files as they are served", async () => {
  cpSync("tests/consumers/web", inProject("plain"), { recursive: true });
  // These are the files that the first release with JavaScript told a server to have.
  for (const name of ["src", "meqspline.wasm"])
    cpSync(inProject("node_modules/meqspline", name), inProject("plain/meqspline", name), {
      recursive: true,
    });
  for (const file of [inProject("plain/main.js"), inProject("plain/worker.js")])
    writeFileSync(file, readFileSync(file, "utf8").replace('"meqspline"', '"./meqspline/src/index.js"'));
  await assertWorksFrom("plain");
});
