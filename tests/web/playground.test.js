// The playground's editing, views and files.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { Spline } from "../../bindings/js/src/index.js";
import { onPage } from "./playground.js";

onPage(
  "points are added, moved, marked, deleted and brought back",
  {},
  async ({ page, text, at, selected, measure, drag }) => {
    await page.selectOption("#shape", "Empty");
    for (const place of [at(-200, 0), at(0, -150), at(200, 0)]) await page.mouse.click(...place);
    assert.match(await text("summary"), /^3 points. Point 3/);
    const [[half], curved] = [await selected(), await measure("Length")];
    await page.mouse.click(...at(0, -150));
    assert.match(await text("parabola-note"), /t = 0.500/);
    await page.click("#corner");
    assert.ok(Math.abs((await measure("Length")) / half - 2.5) < 0.002 && curved > 2.6 * half);
    await page.keyboard.press("Control+z");

    await drag(at(0, -150), at(100, 100));
    assert.ok(Math.abs((await selected())[0] / half - 0.5) < 0.002);
    assert.match(await text("summary"), /changed 6 of 6 segments/);
    await page.keyboard.press("Delete");
    assert.equal(await measure("Bending"), 0);
    await page.mouse.click(...at(0, 3));
    assert.match(await text("summary"), /^3 points. Point 2/);
    for (let step = 0; step < 3; step++) await page.click("#undo");
    assert.equal(await measure("Length"), curved);

    await page.mouse.click(...at(200, 0));
    await page.click("#line");
    assert.match(await text("message"), /line/i);
    assert.equal(await measure("Length"), curved);
    await page.check("#closed");
    await page.click("#line");
    assert.deepEqual([await text("message"), await page.getAttribute("#line", "aria-pressed")], ["", "true"]);
  },
);

onPage("the code on the page makes the curve on the screen", {}, async ({ page, text, measure }) => {
  for (const shape of ["Guitar", "Bracket"]) {
    await page.selectOption("#shape", shape);
    const lines = (await text("code")).split("\n").slice(1).join("");
    const length = new Function("Spline", `${lines} return curve.energy().length;`)(Spline);
    assert.equal(Number(length.toPrecision(4)), await measure("Length"));
  }
});

onPage(
  "on a laptop, the note on the score is in view",
  { viewport: { width: 1366, height: 620 } },
  async ({ page }) => {
    const note = await page.getByText("The score is bending").boundingBox();
    assert.ok(note.y + note.height < 620);
  },
);

onPage("the view pans and zooms about the pointer", {}, async ({ page, text, at, drag, paste, selected }) => {
  await page.uncheck("#closed");
  await paste("-1 0\n0 0\n1 0");
  await drag(at(0, 200), at(50, 300));
  await page.mouse.move(...at(50, 100));
  await page.mouse.wheel(0, -600);
  await page.mouse.click(...at(50, 100));
  assert.deepEqual(await selected(), [0, 0]);
  await page.mouse.click(...at(150, 100));
  assert.ok((await text("summary")).startsWith("4 points") && (await selected())[0] < 0.15);
});

onPage(
  "bad text gets a message, stays text and loses nothing",
  {},
  async ({ page, text, paste, measure }) => {
    const length = await measure("Length");
    for (const [points, message] of [
      ["0 0\n<img src=x onerror=alert(1)> 2", /Line 2, “<img/],
      ["1 1\n1 1", /distinct/],
      ["1 2 3\n4 5 6", /Line 1/],
      ["", /at least two/],
    ]) {
      await paste(points);
      assert.match(await text("refusal"), message);
      assert.deepEqual(
        [await page.inputValue("#text"), await page.locator("dialog img").count()],
        [points, 0],
      );
      await page.click("#cancel");
    }
    assert.equal(await measure("Length"), length);
    await page.uncheck("#closed");
    for (const points of ["x;y\n0;0\n1,5;2", "[(0, 0), (1.5, 2)]", "0,0\r\n1.5,2\r\n", "0\t0\n−1,5\t2"]) {
      await paste(points);
      assert.equal(await measure("Length"), 2.5, points);
    }
  },
);

onPage(
  "methods, an offset and a fit are shown and downloaded",
  { colorScheme: "dark" },
  async ({ page, text, measure, shoot }) => {
    const smooth = await measure("Score");
    await page.selectOption("#method", "cardinal");
    assert.ok((await measure("Score")) > smooth);
    await page.selectOption("#shape", "A plate with a hole");
    assert.match(await text("offset-note"), /2 paths/);
    await shoot("hole");
    for (const shape of ["The paper's points", "Wing", "Bracket", "A noisy scan"]) {
      await page.selectOption("#shape", shape);
      assert.equal(await text("message"), "");
      await shoot(shape.split(" ").at(-1));
    }
    await page.check("#offset");
    assert.match(
      `${await text("offset-note")} ${await text("fit-note")}`,
      /1 path within .*, \d\d? segments/,
    );
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    const count = (svg) =>
      new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("path[d$=Z]").length;
    assert.equal(await page.evaluate(count, readFileSync(await download.path(), "utf8")), 3);
  },
);

onPage("a route follows a drag, or shows where it fails", {}, async ({ page, text, shoot }) => {
  await page.selectOption("#shape", "A planned path");
  assert.match(await text("route-note"), /^within/);
  await shoot("route");
  await page.focus("#canvas");
  for (const key of [...Array(6).fill("PageDown"), ...Array(40).fill("ArrowRight")])
    await page.keyboard.press(key);
  assert.match(await text("route-note"), /too tight at point 6/);
  assert.equal(await text("message"), "");
  await shoot("no-route");
});

onPage(
  "a drag on 10,000 points solves a few segments",
  {},
  async ({ page, text, at, drag, paste, shoot }) => {
    await drag(at(-96, -191), at(-115, -180));
    await shoot("playground");
    await page.selectOption("#shape", "10,000 points");
    await shoot("many");
    await paste(
      Array.from(
        { length: 10_001 },
        (_, index) => `${index} ${index === 5000 ? 0 : 900 * Math.sin((index - 5000) / 90)}`,
      ).join("\n"),
    );
    await drag(at(0, 0), at(3, -250), 40);
    assert.match(await text("summary"), /Point 5001 .* changed \d\d of 30,000 segments/);
  },
);

const phone = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };
onPage("on a phone, fingers tap, drag and pinch", phone, async ({ page, text, at, selected, shoot }) => {
  await shoot("phone");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  const session = await page.context().newCDPSession(page);
  const touch = async (...moments) => {
    for (const [rank, fingers] of [...moments, []].entries()) {
      const type = !rank ? "touchStart" : fingers.length ? "touchMove" : "touchEnd";
      await session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
      });
    }
  };
  await page.selectOption("#shape", "Empty");
  for (const place of [at(-100, 0), at(100, 0)]) await touch([place]);
  const [x] = await selected();
  await touch([at(100, 0)], [at(75, 0)], [at(50, 0)]);
  assert.ok(Math.abs((await selected())[0] / x - 0.5) < 0.01);
  await touch([at(0, -40), at(0, 40)], [at(0, -60), at(0, 60)], [at(0, -80), at(0, 80)]);
  await touch([at(160, 0)]);
  assert.ok(
    (await text("summary")).startsWith("3 points") && Math.abs((await selected())[0] / x - 0.8) < 0.03,
  );
});
