// The built jar on the simulator, and a page of it in headless Chromium.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @import { Browser, Page } from "playwright-core" */

const JAR = fileURLToPath(new URL("../../features/standalone/target/dmmshield.jar", import.meta.url));

export function launch() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Starts the jar in a directory of its own.
 * @param {string[]} args
 */
export async function serve(args) {
  const directory = mkdtempSync(join(tmpdir(), "panel-"));
  const java = spawn("java", ["-XX:TieredStopAtLevel=1", "-jar", JAR, ...args, "--http-port=0", "--state=state"], {
    cwd: directory,
    env: { ...process.env, LC_ALL: "C.UTF-8" },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const exit = once(java, "exit");
  /** @type {string} */
  const address = await new Promise((resolve, reject) => {
    let said = "";
    createInterface(java.stderr).on("line", (line) => {
      said += `${line}\n`;
      const found = line.match(/http:\S+\//);
      found && resolve(found[0]);
    });
    exit.then(() => reject(new Error(`The jar ended: ${said}`)));
  });
  const stop = async () => {
    java.kill();
    freeze(false);
    await exit;
  };
  /** @param {boolean} frozen */
  const freeze = (frozen) => java.kill(frozen ? "SIGSTOP" : "SIGCONT");
  return { address, directory, freeze, stop, remove: () => stop().then(() => rmSync(directory, { recursive: true })) };
}

/**
 * Runs a test on a page, and fails it for any error or warning in the browser's log.
 * @param {Browser} browser
 * @param {string[]} args
 * @param {(page: Page, server: Awaited<ReturnType<typeof serve>>) => Promise<void>} test
 * @param {RegExp} [expected] log lines that the test causes on purpose
 */
export async function onPage(browser, args, test, expected) {
  const server = await serve(args);
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  /** @type {string[]} */
  const log = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && log.push(message.text()));
  page.on("pageerror", (error) => log.push(String(error.stack)));
  try {
    await page.goto(server.address);
    await test(page, server);
    assert.deepEqual(
      log.filter((line) => !expected?.test(line)),
      [],
    );
  } finally {
    await page.close();
    await server.remove();
  }
}

/**
 * Ends the page's long answer, so that its next request meets the test's routes.
 * @param {Page} page
 */
export const askAgain = (page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

/**
 * Gives the page single states, each as the test makes it from the server's.
 * @param {Page} page
 * @param {(state: LiveState, url: string) => object} change
 */
export async function changeStates(page, change) {
  await page.route("**/v1/live*", async (route) => {
    const url = new URL(route.request().url());
    url.searchParams.set("seconds", "0");
    const state = await (await route.fetch({ url: url.href })).json();
    await route.fulfill({ body: `${JSON.stringify(change(state, url.href))}\n` });
  });
  await askAgain(page);
}

/**
 * Waits until an element shows some text.
 * @param {Page} page
 * @param {string} selector
 * @param {string | RegExp} hasText
 */
export async function sees(page, selector, hasText) {
  await page
    .locator(selector, { hasText })
    .first()
    .waitFor()
    .catch(async () => {
      assert.fail(
        `${selector} shows ${JSON.stringify(await page.locator(selector).allTextContents())}, not ${hasText}`,
      );
    });
}

/**
 * @param {Page} page
 * @param {string} name
 */
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/**
 * @param {Page} page
 * @param {string} level or "open"
 */
export async function putOnProbes(page, level) {
  await page.selectOption("#probes-shape", level === "open" ? "OPEN" : "CONSTANT");
  if (level !== "open") {
    await page.fill("#probes-input", level);
  }
  await Promise.all([page.waitForResponse(/v1\/probes/), press(page, "Apply")]);
}

/**
 * @param {Page} page
 * @param {string} name of the button
 */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return download.path();
}

/**
 * Waits until the terminal, which is another user of the meter, has a new reading, and checks its error.
 * @param {Page} page
 * @param {RegExp} error
 */
export async function othersGet(page, error) {
  const shield = await page.inputValue("#shield");
  /** @param {Record<string, string | number>} params */
  const state = async (params) =>
    (await page.request.get(new URL("v1/state", page.url()).href, { params: { shield, ...params } })).json();
  const use = (await state({})).uses.find((/** @type {Use} */ any) => any.user === "Terminal" && any.streaming).id;
  const after = (await state({ use })).readings.at(-1).sequence;
  let readings = [];
  while (readings.length === 0) {
    await page.waitForTimeout(100);
    ({ readings } = await state({ use, after }));
  }
  assert.match(readings.at(-1).error ?? "", error);
}
