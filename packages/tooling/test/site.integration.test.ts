// The built site in Chromium: its links, its search, its pages on a phone, and the playground.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { load } from "kindling";
import { readAnswer, unpackModels } from "../../conformance/src/answers.js";
import { launchChromium } from "../src/chromium.js";
import { serveFolder } from "../src/web-app.js";
import { root } from "../src/workspace.js";

const site = join(root, "docs/.vitepress/dist");
const scratch = mkdtempSync(join(tmpdir(), "kindling-"));
let browser, server, page, faults;

beforeAll(async () => {
  execFileSync(process.execPath, [join(root, "packages/tooling/bin/run.mjs"), "docs", "build"]);
  [browser, server] = await Promise.all([launchChromium(), serveFolder(site)]);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(scratch, { recursive: true });
});
beforeEach(async () => {
  [page, faults] = [await browser.newPage({ baseURL: server.url }), []];
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("response", (response) => response.status() === 404 && faults.push(response.url()));
  await page.context().route(
    ({ origin, protocol }) => origin !== server.url && protocol !== "blob:",
    (route) => (faults.push(route.request().url()), route.abort()),
  );
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

it("has no link to a missing page, heading or picture", () => {
  const pages = readdirSync(site, { recursive: true }).filter((name) => name.endsWith(".html"));
  const isDead = ({ pathname, hash }) => {
    const file = [`${pathname}.html`, `${pathname}/index.html`, pathname]
      .map((path) => join(site, path))
      .find(existsSync);
    return (
      !file ||
      (hash !== "" &&
        !readFileSync(file, "utf8").includes(`id="${decodeURIComponent(hash.slice(1))}"`))
    );
  };
  const dead = pages.flatMap((name) =>
    Array.from(
      readFileSync(join(site, name), "utf8").matchAll(/<(?:a|img)\b[^>]* (?:href|src)="([^"]+)"/g),
    )
      .map(([, link]) => new URL(link, `${server.url}/${name}`))
      .filter((url) => url.origin === server.url && isDead(url))
      .map((url) => `${name} → ${url.pathname}${url.hash}`),
  );
  expect(pages.length).toBeGreaterThan(30);
  expect(dead).toEqual([]);
});

it("finds a stage by search, with the params of its table", async () => {
  await page.goto("/", { waitUntil: "networkidle" });
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByPlaceholder("Search").fill("QuantileDiscretizer");
  await page.locator('.result[href$="reference/feature#quantilediscretizer"]').click();
  const row = page
    .locator("#quantilediscretizer ~ table")
    .first()
    .getByRole("row", { name: /^numBuckets / });
  expect(await row.innerText()).toContain("Default 2; takes a whole number");
});

it("fits its main pages on a phone", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const path of [
    "",
    "coming-from-spark",
    "walkthroughs/taxi-tips",
    "reference/feature",
    "playground",
  ]) {
    await page.goto(`/${path}`);
    expect(await page.evaluate("document.documentElement.scrollWidth"), path).toBe(360);
  }
});

it("shows the whole sidebar on a laptop", async () => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.goto("/quick-start");
  const [bar, links] = await Promise.all(
    [".VPSidebar", ".VPSidebar .group"].map((name) => page.locator(name).first().boundingBox()),
  );
  expect(links.x + links.width).toBeLessThan(bar.x + bar.width);
});

describe("the playground", () => {
  const button = (name) => page.getByRole("button", { name, exact: true });
  beforeEach(() => page.goto("/playground"));

  /** Drags a file or folder from the disk onto one of the two targets. */
  async function drop(target, path) {
    const zone = page.getByRole("group", { name: target });
    await zone.locator("input:enabled").first().waitFor({ state: "attached" });
    await zone.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const box = await zone.boundingBox();
    const session = await page.context().newCDPSession(page);
    const event = {
      x: box.x + 20,
      y: box.y + 20,
      data: { items: [], files: [path], dragOperationsMask: 1 },
    };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", { type, ...event });
  }

  async function score(row) {
    for (const [name, value] of Object.entries(row))
      await page.getByLabel(name, { exact: true }).fill(String(value));
    await button("Score this row").click();
    await page.locator("fieldset:enabled").getByRole("table", { name: "Scored row" }).waitFor();
    const lines = await page
      .getByRole("table", { name: "Scored row" })
      .getByRole("row")
      .allInnerTexts();
    return Object.fromEntries(lines.map((line) => line.split("\t")));
  }

  it("trains on a dropped CSV, and gives a model that scores the same in Node", async () => {
    const lines = Array.from({ length: 400 }, (_, i) => {
      const [size, color] = [(i * 37) % 100, ["red", "<b>blue</b>"][i % 2]];
      return `${size > 50 === i % 17 > 0 ? "big" : "small"},${size},${color}`;
    });
    writeFileSync(join(scratch, "things.csv"), ["kind,size,color", ...lines].join("\n"));
    await drop("CSV", join(scratch, "things.csv"));
    await page.getByText("400 rows, 3 columns").waitFor();
    expect(await page.getByRole("cell", { name: "<b>blue</b>" }).count()).toBe(2);

    await page.getByLabel("Column to predict").selectOption("kind");
    await page.getByLabel("Seconds to search").fill("2");
    await button("Train").click();
    const results = page.getByRole("region", { name: "Results" });
    expect(await results.textContent()).toMatch(/areaUnderROC.*Confusion matrix.*ROC curve/s);
    const row = { size: 90, color: "red" };
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      results.getByRole("link").click(),
    ]);
    const scorer = (await load(readFileSync(await download.path()))).scorer();
    const scored = await score(Object.fromEntries(scorer.inputs.map((name) => [name, row[name]])));
    expect(scored.prediction).toBe("big");
    expect(JSON.parse(scored.probability)[0]).toBeCloseTo(
      scorer.score(row).probability.apply(0),
      12,
    );

    await button("Score the table").click();
    expect(await page.getByRole("region", { name: "Scored table" }).innerText()).toContain(
      "prediction",
    );
  });

  it("scores with a dropped folder that Spark saved, as Spark did", async () => {
    const name = "ml/pipeline/string-label-and-back";
    const { columns } = readAnswer(`${name}.json`);
    unpackModels(scratch);
    await drop("model", join(scratch, name));
    await page.getByText("DecisionTreeClassificationModel").waitFor();

    const [cities, plans] = (await load(join(scratch, name))).stages[0].labelsArray;
    const [city, plan, age, income] = columns.features[0].vector;
    const scored = await score({ city: cities[city], plan: plans[plan], age, income });
    expect(scored.predictedTier).toBe(columns.predictedTier[0]);
    expect(JSON.parse(scored.probability)).toEqual(columns.probability[0].vector);

    await page.getByLabel("city").fill("Atlantis");
    await button("Score this row").click();
    expect(await page.getByRole("alert").innerText()).toContain("Atlantis");
  });

  it("says what is wrong with a file that is no model, and goes on", async () => {
    writeFileSync(join(scratch, "notes.txt"), "not a model");
    await drop("model", join(scratch, "notes.txt"));
    expect(await page.getByRole("alert").innerText()).toMatch(/zip/);
    await button("Use generated data").click();
    expect(await page.getByText("4,000 rows").innerText()).toContain("Generated customers");
  });
});
