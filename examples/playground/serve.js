// Serves the playground on this computer: node serve.js [PORT]. It builds the library first, unless told --no-build.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const ROOT = new URL("../../", import.meta.url);
const PAGE = "/examples/playground/";
const PUBLIC = /^\/(examples\/playground|bindings\/js)\/(src\/)?[\w.]+$/;
/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

const flags = process.argv.splice(2);
if (!flags.includes("--no-build")) await import("../../bindings/js/build.js");

const server = createServer(async (request, response) => {
  const asked = (request.url ?? "/").split("?")[0];
  if (asked === "/") return response.writeHead(302, { location: PAGE }).end();
  const path = asked === PAGE ? `${PAGE}index.html` : asked;
  const type = PUBLIC.test(path) ? TYPES[extname(path)] : undefined;
  const body = type && (await readFile(new URL(`.${path}`, ROOT)).catch(() => undefined));
  return body ? response.writeHead(200, { "content-type": type }).end(body) : response.writeHead(404).end();
});
server.on("error", (error) => {
  console.error(`${error.message}; give another port, as in: node examples/playground/serve.js 8123`);
  process.exit(1);
});
server.listen(Number(flags.find((flag) => /^\d+$/.test(flag)) ?? 8080), "127.0.0.1", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`The playground is at http://127.0.0.1:${port}${PAGE}`);
});
