// What the gateway remembers, in Chromium against the built jar on the simulator.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { downloaded, launch, onPage, putOnProbes, sees } from "./bench.js";

const browser = await launch();
after(() => browser.close());

test("a spike and an overload that are older than the last 256 readings survive a reload", () =>
  onPage(browser, ["--sim-input=1V", "--scale=VoltageDC5", "--rate=40"], async (page) => {
    await putOnProbes(page, "4.5 V");
    await sees(page, "#digits", /^4\.[45]/);
    await putOnProbes(page, "40 V");
    await sees(page, "#digits", "OVERLOAD");
    await putOnProbes(page, "1 V");
    await sees(page, "#digits", /^(0\.99|1\.00)/);
    const count = Number(await page.textContent("#count")) + 300;
    await page.waitForFunction((least) => Number(document.getElementById("count")?.textContent) > least, count);
    const figures = () => page.locator("#maximum, #gaps").allTextContents();
    const before = await figures();

    await page.reload();

    await page.waitForFunction((least) => Number(document.getElementById("count")?.textContent) > least, count);
    assert.deepEqual(await figures(), before);
    assert.doesNotMatch(readFileSync(await downloaded(page, "CSV"), "utf8"), /OVERLOAD/);
    const summary = readFileSync(await downloaded(page, "Summary CSV"), "utf8");
    assert.match(summary, /^from,to,values,minimum,mean,maximum,unit,overloads,faults,gap\n/);
    assert.match(summary, /,4\.[45]\d*,V,\d+,0,(true|false)\n/);
  }));
