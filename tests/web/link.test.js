// The playground's drawing in the fragment of its URL.
import assert from "node:assert/strict";

import { onPage } from "./playground.js";

const linked = (page, part) => page.waitForFunction((part) => location.hash.includes(part), part);

onPage("a reload keeps the drawing, and a link shares it", {}, async ({ page, text, measure, at, drag }) => {
  await page.selectOption("#shape", "Bracket");
  await page.selectOption("#method", "smooth_taut");
  await page.mouse.click(...at(3, 7));
  await drag(at(3, 7), at(11, -9));
  await linked(page, "count=10");
  await page.waitForTimeout(500);
  const state = async () => [
    await measure("Length"),
    await page.inputValue("#method"),
    await page.isChecked("#offset"),
  ];
  const [before, link] = [await state(), page.url()];
  await page.reload();
  await page.getByText("10 points.").waitFor();
  assert.deepEqual(await state(), before);

  await page.selectOption("#shape", "10,000 points");
  await page.waitForFunction(() => !location.hash);
  assert.match(await text("link-note"), /a reload loses it/);
  await page.goto(link);
  await page.getByText("10 points.").waitFor();
  assert.deepEqual(await state(), before);
});

onPage("a damaged link gives a message and the default drawing", {}, async ({ page, text }) => {
  await linked(page, "count=8");
  const [address, good] = page.url().split("#");
  for (const [fragment, message] of [
    [good.slice(0, -40), /cut short/],
    ["%E0%A4%A", /form/],
    [good.replace("method=smooth", "method=constructor"), /“constructor” is not a method/],
    [good.replace("points=0_0", "points=<img src=x onerror=alert(1)>_0"), /“<img src=x/],
    ["v=1&method=smooth&closed=0&points=1_1*1_1&count=2", /distinct/],
  ]) {
    await page.goto("about:blank");
    await page.goto(`${address}#${fragment}`);
    await page.getByText("8 points.").waitFor();
    assert.match(await text("message"), message);
    assert.equal(await page.locator("main img").count(), 0);
  }
});
