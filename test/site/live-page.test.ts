import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import {
  downloaded,
  drop,
  launchChromium,
  overflowsSideways,
  press,
  reload,
  seriousFaults,
  serve,
  settled,
  type,
  typeAndRun,
  visit,
} from "../support/browser.js";
import { scratchFolder, shodo } from "../support/command.js";
import { describeWith } from "../support/requirements.js";
import { lesson, write } from "./notebooks.js";

const cell = (page: Page, number: number) => page.locator(`#cell-${number}`);
const shows = (page: Page, number: number) => cell(page, number).locator(".outputs").innerText();
const eventually = (read: () => Promise<unknown>) => expect.poll(read, { timeout: 30_000 });
const stored = (page: Page) => page.evaluate(() => Object.values({ ...localStorage }));

describeWith("chromium", "the live page", () => {
  const folder = scratchFolder();
  const fileUrl = pathToFileURL(join(folder, "site", "lesson.html")).href;
  const build = (source: string) =>
    expect(shodo(["run", write(folder, "lesson.ts", source)], { cwd: folder }).status).toBe(0);
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serve>>;

  beforeAll(async () => {
    build(lesson);
    [browser, server] = await Promise.all([launchChromium(), serve(join(folder, "site"))]);
  });
  afterAll(async () => {
    server?.close();
    await browser?.close();
  });

  it("is complete without its scripts", async () => {
    const page = await visit(browser, fileUrl, { javaScriptEnabled: false });
    expect(await shows(page, 3)).toContain("1 of 2 claims reproduced");
    expect(await shows(page, 8)).toMatch(/Figs\. 1–3\. It ends at 4\.[^]*simulated data, no evidence/);
    expect(await shows(page, 9)).toContain("<img src=x onerror=alert(1)>");
    expect(await page.getByRole("img", { name: "A rising curve." }).isVisible()).toBe(true);
    expect(await page.locator("h1 .katex").count()).toBe(1);
    expect(await cell(page, 16).isVisible()).toBe(false);
    await page.getByRole("link", { name: "Fig. 2" }).click();
    expect(await page.locator(":target").innerText()).toContain("It ends at 4");
  });

  describe.each(["file://", "a sub-folder of a host"])("from %s", (place) => {
    it("serves a whole class", async () => {
      const page = await visit(browser, place === "file://" ? fileUrl : `${server.url}lesson.html`);

      // An edit outdates what rests on it, and a run first runs what it needs.
      await type(cell(page, 4), "const speedKmS: number = 7;");
      expect(await page.locator(".cell.outdated").evaluateAll((all) => all.map(({ id }) => id))).toEqual([
        "cell-5",
        "cell-6",
      ]);
      expect(await shows(page, 3)).toContain("outdated");
      await press(cell(page, 6), "Run");
      await eventually(() => shows(page, 3)).toContain("0 of 2 claims reproduced");
      expect(await shows(page, 5)).toContain("distance 28");
      expect(await shows(page, 6)).toContain("This difference has no explanation");
      expect(await page.locator(".outdated").count()).toBe(0);

      // Controls keep the focus as they move.
      await page.getByRole("slider", { name: "Power" }).focus();
      for (let i = 0; i < 3; i++) await page.keyboard.press("ArrowRight");
      await eventually(() => shows(page, 8)).toContain("It ends at 32.");
      expect(await page.locator(":focus").inputValue()).toBe("5");
      await page.getByRole("combobox", { name: "Wave" }).selectOption("S");
      await page.getByRole("checkbox", { name: "A" }).uncheck();
      await eventually(() => shows(page, 12)).toContain("Chosen: S at B.");

      // An endless loop, even one that prints, can be stopped, and the page goes on.
      await type(cell(page, 13), "while (true) console.log('again');");
      await page.keyboard.press("Shift+Enter");
      await eventually(() => shows(page, 13)).toContain("again");
      await press(page, "Stop");
      await eventually(() => shows(page, 13)).toContain("Stopped");
      await press(cell(page, 13), "Reset");

      await typeAndRun(cell(page, 14), "attempt(twice, 41);");
      expect(await shows(page, 14)).toContain("Not yet. Look again.");
      await typeAndRun(cell(page, 14), "attempt(twice, 2 * 21);");
      expect(await shows(page, 14)).toContain("Passed. Just so.");

      await drop(cell(page, 10).locator(".files"), { "<i>mine<i>.csv": "<u>picks</u>" });
      await eventually(() => shows(page, 11)).toContain("<i>mine<i>.csv holds <u>picks</u>");
      expect(await cell(page, 10).locator(".reading").innerText()).toBe("<i>mine<i>.csv");

      await reload(page);
      expect(await cell(page, 14).locator(".source").innerText()).toContain("2 * 21");
      expect(await shows(page, 14)).toContain("Not answered yet");
      await press(page, /^Run \d outdated/);
      await eventually(() => shows(page, 14)).toContain("Passed");

      const { name, bytes } = await downloaded(page, () => press(page, "Download .ipynb"));
      expect(name).toBe("lesson.ipynb");
      expect(JSON.parse(String(bytes)).cells[13].source).toEqual(["attempt(twice, 2 * 21);"]);

      await press(page, "Reset page");
      expect(await shows(page, 5)).toContain("distance 24");
      expect(await stored(page)).toEqual([]);
    });
  });

  it.each([1280, 390])("moves nothing when an editor opens, %i pixels wide", async (width) => {
    const page = await visit(browser, fileUrl, { width });
    const moves = await page.evaluate(async () => {
      const moves: number[] = [];
      for (const source of document.querySelectorAll(".cells > .code > .source")) {
        if (source.querySelector(".cm-editor")) continue;
        source.scrollIntoView({ block: "center" });
        const before = source.getBoundingClientRect();
        // Heard before the next frame, as a click could be.
        await new Promise((opened) => new MutationObserver(opened).observe(source, { childList: true }));
        const after = source.getBoundingClientRect();
        moves.push(Math.abs(after.top - before.top), Math.abs(after.bottom - before.bottom));
      }
      return moves;
    });
    expect(moves.length).toBeGreaterThan(0);
    expect(Math.max(...moves)).toBeLessThan(1);
  });

  it("points at an error's line, and at a failed cell that another needs", async () => {
    const page = await visit(browser, fileUrl);
    await typeAndRun(cell(page, 4), "const speedKmS = 6;\nlinspace(0, 1, missing);");
    expect(await shows(page, 4)).toMatch(/ReferenceError: missing is not defined\s+at cell 4, line 2/);
    expect(await cell(page, 4).locator(".failed-line").innerText()).toContain("missing");
    await typeAndRun(cell(page, 4), "const speedKmS = 6;\n\nconst = ;");
    expect(await shows(page, 4)).toMatch(/SyntaxError[^]*line 3/);
    await press(cell(page, 5), "Run");
    await eventually(() => shows(page, 5)).toContain("cell 4, which this cell needs, has an error");
    await typeAndRun(
      cell(page, 4),
      'import { cachedDataset, fetchDataset } from "shodo/datasets";\nconsole.log(await cachedDataset("northridge"));\nawait fetchDataset("northridge");',
    );
    expect(await shows(page, 4)).toMatch(/^undefined[^]*file picker/);
  });

  it("completes and imports the library's names", async () => {
    const page = await visit(browser, fileUrl);
    await type(cell(page, 4), " ");
    await page.keyboard.type("cavityRadi");
    await page.getByRole("option", { name: /^cavityRadiation/ }).click();
    await page.keyboard.insertText("({ order: 0, ha: 1, poisson: 0.25 }).s");
    await page.keyboard.press("Shift+Enter");
    await eventually(() => shows(page, 4)).toMatch(/re: -?0, im: -?0/);
  });

  it("has tooltips, by pointer and by key, and downloads of what it shows", async () => {
    const page = await visit(browser, fileUrl);
    const point = cell(page, 8).locator('path[fill="#123456"]');
    await point.scrollIntoViewIfNeeded();
    await eventually(() => point.hover().then(() => page.locator(".tooltip").innerText())).toMatch(
      /<b>KYO<\/b>\s+Time \(s\) 1\s/,
    );
    const [mark, ring] = [(await point.boundingBox())!, (await page.locator(".tooltip-ring").boundingBox())!];
    expect(
      Math.hypot(mark.x + mark.width / 2 - ring.x - 6, mark.y + mark.height / 2 - ring.y - 6),
    ).toBeLessThan(1.5);
    await page.mouse.move(0, 0);
    await cell(page, 8).locator(".drawing").press("ArrowRight");
    await eventually(() => page.locator(".tooltip").innerText()).toMatch(/Time \(s\) 0\s/);

    const png = await downloaded(page, () => press(cell(page, 8), "Download as PNG"));
    expect([png.name, String(png.bytes.subarray(1, 4))]).toEqual(["fig-1.png", "PNG"]);
    expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(1500);
    const svg = await downloaded(page, () => cell(page, 8).getByText("SVG").click());
    expect(String(svg.bytes)).toMatch(/^<svg[^>]*><title>A rising curve/);
    const csv = await downloaded(page, () => cell(page, 9).getByText("CSV").click());
    expect(String(csv.bytes)).toContain(`'=1+1,${1 / 3}`);
  });

  it("downloads added cells as a notebook that runs, and opens it again", async () => {
    const page = await visit(browser, fileUrl);
    await press(cell(page, 5), "+ Code");
    await page.keyboard.insertText("console.log('half', distanceKm / 2);");
    await page.keyboard.press("Shift+Enter");
    await settled(page);
    await press(page, "Add a text cell");
    await page.keyboard.insertText("My *notes* on $y$");
    await page.keyboard.press("Shift+Enter");
    await page.locator("em", { hasText: "notes" }).waitFor();
    await settled(page);
    const { bytes } = await downloaded(page, () => press(page, "Download .ipynb"));
    const path = write(folder, "work/mine.ipynb", String(bytes));
    expect(shodo(["run", path, "--out", join(folder, "marked")]).status).toBe(0);

    await press(page, "Reset page");
    expect(await page.locator(".cell").count()).toBe(16);
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open .ipynb")]);
    await chooser.setFiles(path);
    await eventually(() => page.locator(".cell").count()).toBe(18);
    const added = page.locator("#cell-5 + .cell");
    expect(await added.locator(".outputs").innerText()).toBe("");
    await press(added, "Run");
    await eventually(() => added.locator(".outputs").innerText()).toContain("half 12");
    await press(added, "Delete");
    expect(await page.locator(".cell").count()).toBe(17);
  });

  it("trusts nothing in an opened notebook", async () => {
    const page = await visit(browser, fileUrl);
    const markup = '<img src="missing.png" onerror="console.error(1)">';
    const outputs = [
      {
        output_type: "display_data",
        data: { "text/html": markup, "image/svg+xml": `<svg onload="console.error(2)"/>` },
      },
    ];
    const cells = [
      { cell_type: "markdown", source: `${markup} ![map](${server.url}map.png)` },
      { cell_type: "code", source: "console.log('it', 'ran')", outputs },
    ];
    await drop(page.locator("h1"), { "broken.ipynb": "{" });
    await eventually(() => page.getByRole("alert").innerText()).toContain("broken.ipynb: not valid JSON");
    await drop(page.locator("h1"), { "<b>x.ipynb": JSON.stringify({ nbformat: 4, cells }) });
    await eventually(() => page.locator(".status").innerText()).toContain("Opened <b>x.ipynb");
    await reload(page);
    expect(await page.locator(".cell").count()).toBe(2);
    expect(await page.locator("main img, main svg").count()).toBe(0);
    expect(await page.locator("main").innerText()).toContain("<img src=");
    expect(await page.locator("main").innerText()).not.toContain("it ran");
    await press(page, "Run all");
    await eventually(() => page.locator("main").innerText()).toContain("it ran");
  });

  it("says when it cannot save, and never writes over a newer format", async () => {
    const page = await visit(browser, `${server.url}lesson.html`);
    const notice = () => page.getByRole("alert").innerText();
    await type(cell(page, 4), "1");
    const newer = '{"version":2}';
    await page.evaluate((text) => localStorage.setItem(localStorage.key(0)!, text), newer);
    await reload(page);
    await type(cell(page, 4), "2");
    expect([await notice(), await stored(page)]).toEqual([expect.stringContaining("newer version"), [newer]]);

    await page.evaluate(() => {
      localStorage.clear();
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(String(size), "x".repeat(size));
        } catch {
          continue;
        }
      }
    });
    await type(cell(page, 4), "3");
    expect(await notice()).toContain("storage is full");

    await page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get: () => {
          throw new DOMException("", "SecurityError");
        },
      }),
    );
    await reload(page);
    expect(await notice()).toContain("storage is unavailable");
  });

  it("keeps two tabs in step", async () => {
    const page = await visit(browser, `${server.url}lesson.html`);
    const other = await page.context().newPage();
    await other.goto(page.url());
    await settled(other);
    await type(cell(other, 4), "const speedKmS = 99;");
    await eventually(() => cell(page, 4).locator(".source").innerText()).toContain("99");
  });

  it("has no serious fault at phone width, with errors and notes showing", async () => {
    const page = await visit(browser, fileUrl, { width: 390 });
    await typeAndRun(cell(page, 4), "const speedKmS = missing;");
    await page.getByText("Worked solution").click();
    await press(page, "More");
    expect(await seriousFaults(page)).toEqual([]);
    expect(await overflowsSideways(page)).toBe(false);
    await press(page, "Hide code");
    expect([
      await cell(page, 5).locator(".source").isVisible(),
      await cell(page, 14).locator(".source").isVisible(),
    ]).toEqual([false, true]);
  });

  it("keeps edits through a rebuild", async () => {
    const page = await visit(browser, fileUrl);
    await type(cell(page, 4), "const speedKmS = 8;");
    await type(cell(page, 12), "prose('mine');");
    build(
      `// %%\n"new";\n\n${lesson.replace("speedKmS = 6", "speedKmS = 6.01").replace(/\/\/ %%\nprose.*\n/, "")}`,
    );
    await reload(page);
    expect(await cell(page, 5).innerText()).toMatch(/has changed since you edited it[^]*speedKmS = 8/);
    expect(await page.locator("#cell-12 + .cell").innerText()).toMatch(/no longer has[^]*prose\('mine'\)/);
    await press(cell(page, 5), "Reset");
    expect(await cell(page, 5).innerText()).toContain("6.01");
  });
});
