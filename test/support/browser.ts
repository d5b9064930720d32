import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { chromium, type Browser, type Locator, type Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { chromiumPath } from "./requirements.js";

export const launchChromium = () =>
  chromium.launch({ executablePath: chromiumPath, args: ["--disable-gpu", "--disable-quic"] });

const types: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/** A static host on loopback, with the site in a sub-folder. */
export async function serve(folder: string) {
  const prefix = "/course/week 1/";
  const server = createServer((request, response) => {
    try {
      const path = decodeURIComponent(request.url!);
      if (!path.startsWith(prefix)) throw new Error("outside the site");
      const body = readFileSync(join(folder, path.slice(prefix.length)));
      response
        .writeHead(200, { "content-type": types[extname(path)] ?? "application/octet-stream" })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${encodeURI(prefix)}`;
  return { url, close: () => void server.close().closeAllConnections() };
}

export const settled = (page: Page) => page.waitForSelector('html[data-state="ready"]', { timeout: 90_000 });

/** A fresh profile. The test fails on any console error, or any request outside the site's folder. */
export async function visit(browser: Browser, url: string, { width = 1280, javaScriptEnabled = true } = {}) {
  const context = await browser.newContext({ viewport: { width, height: 900 }, javaScriptEnabled });
  const faults: string[] = [];
  const folder = new URL(".", url).href;
  context.on("request", (request) => {
    if (!request.url().startsWith(folder) && !/^(blob|data):/.test(request.url())) faults.push(request.url());
  });
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("weberror", (error) => faults.push(String(error.error().stack)));
  context.on("dialog", (dialog) => dialog.accept());
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(url);
  if (javaScriptEnabled && !url.endsWith("index.html")) await settled(page);
  return page;
}

export async function reload(page: Page) {
  await page.reload();
  await settled(page);
}

export const press = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole("button", { name, exact: true }).click();

export async function type(cell: Locator, source: string) {
  await cell.locator(".source").scrollIntoViewIfNeeded();
  await cell.locator(".cm-content").click();
  await cell.page().keyboard.press("ControlOrMeta+a");
  await cell.page().keyboard.insertText(source);
}

export async function typeAndRun(cell: Locator, source: string) {
  await type(cell, source);
  await cell.page().keyboard.press("Shift+Enter");
  await settled(cell.page());
}

export async function drop(target: Locator, files: Record<string, string | Uint8Array>) {
  const dataTransfer = await target.page().evaluateHandle(
    (encoded) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of encoded) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      }
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

export async function downloaded(page: Page, click: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** What axe calls serious or critical. */
export async function seriousFaults(page: Page): Promise<string[]> {
  await page.evaluate(axeSource);
  return page.evaluate(async () => {
    const { violations } = await (globalThis as any).axe.run({ preload: false, resultTypes: ["violations"] });
    return violations
      .filter(({ impact }: any) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }: any) =>
        nodes.slice(0, 3).map(({ html }: any) => `${id}: ${html.slice(0, 200)}`),
      );
  });
}

export const overflowsSideways = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
