// The playground in headless Chromium, driven by real pointer events. SCREENSHOTS names a folder to keep pictures in.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, before, test } from "node:test";

import { launch } from "./browser.js";

let server, address, browser;

before(async () => {
  server = spawn(process.execPath, ["examples/playground/serve.js", "--no-build", "0"]);
  [address] = String((await once(server.stdout, "data"))[0]).match(/http:\S+/);
  browser = await launch();
});

after(async () => {
  await browser?.close();
  server.kill();
});

/** Runs a test on a fresh page, which may neither fail nor ask another host for anything. */
export function onPage(name, options, work) {
  test(name, async () => {
    const page = await (
      await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options })
    ).newPage();
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on(
      "request",
      (request) => new URL(request.url()).origin !== new URL(address).origin && faults.push(request.url()),
    );
    await page.goto(address);
    await page.getByText("8 points.").waitFor();
    const box = await page.locator("canvas").boundingBox();
    const settle = () =>
      page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const text = async (id) => (await settle(), page.locator(`#${id}`).textContent());
    await work({
      page,
      text,
      /** From pixels right of and below the middle of the canvas. */
      at: (x, y) => [box.x + box.width / 2 + x, box.y + box.height / 2 + y],
      selected: async () =>
        (await text("summary"))
          .match(/at \((.*?), (.*?)\)/)
          .slice(1)
          .map(Number),
      measure: async (name) => (
        await settle(),
        Number(await page.locator(`tr:has(th:text-is("${name}")) td`).first().textContent())
      ),
      paste: async (points) => {
        await page.click("#paste");
        await page.fill("#text", "");
        await page.evaluate((points) => navigator.clipboard.writeText(points), points);
        await page.keyboard.press("Control+v");
        await page.click("#use");
      },
      drag: async (from, to, steps = 5) => {
        await page.mouse.move(...from);
        await page.mouse.down();
        await page.mouse.move(...to, { steps });
        await page.mouse.up();
      },
      shoot: async (file) =>
        process.env.SCREENSHOTS &&
        (await settle(), page.screenshot({ path: `${process.env.SCREENSHOTS}/${file}.png`, fullPage: true })),
    });
    assert.deepEqual(faults, []);
    await page.context().close();
  });
}
