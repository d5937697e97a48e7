import { readFileSync } from "node:fs";
import { Experiments } from "./pages/experiments.js";
import { Lab } from "./pages/lab.js";
import { expect, test } from "./support/fixtures.js";
import { randomShop } from "./support/instances.js";

const frozen = (name) => JSON.parse(readFileSync(new URL(`frozen/${name}.json`, import.meta.url), "utf8"));
const FROZEN = frozen("storage-1");

const storedKeys = (page) => page.evaluate(() => Object.keys(localStorage));

/** Fills the storage of the page's origin, with the page not loaded. */
async function store(page, items) {
  await page.goto("./manifest.json");
  await page.evaluate((all) => Object.assign(localStorage, all), items);
}

async function fillStorage(page) {
  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", (localStorage.filler ?? "") + "x".repeat(size));
      } catch {}
    }
  });
}

async function expectOwnShops(lab, names) {
  await lab.openLibrary("Your shops");
  await expect(lab.dialog.locator(".own-shops strong")).toHaveText(names);
  await lab.page.keyboard.press("Escape");
}

test("the shop, settings and runs survive a reload, until they are deleted", async ({ lab, page }) => {
  await store(page, { "another site": "stays" });
  await lab.open();
  await lab.openShop("first", randomShop(3, 3, 3));
  await lab.openShop("second", randomShop(10, 5, 5));
  await lab.solve({ Algorithm: "spt" });
  const makespan = await lab.solve({ Algorithm: "paper", Seed: 5, Stages: 40 });

  await lab.reload();
  await expect(lab.name).toHaveText("second");
  await expect(lab.makespan).toHaveText(String(makespan));
  await lab.expectState("done");
  await expect(lab.field("Stages")).toHaveValue("40");
  await expect(lab.recentRuns).toHaveText([/paper, seed 5/, /spt/]);
  await expectOwnShops(lab, ["first"]);

  await lab.openLibrary("Your shops");
  await lab.button("Delete all stored data…").click();
  await lab.button("Yes, delete everything").click();
  await expect(lab.name).toHaveText("Bakery");
  await lab.reload();
  await expect(lab.recentRuns).toHaveCount(0);
  expect(await storedKeys(page)).toEqual(["another site"]);
});

test("fields that the algorithm does not use, or that are unfinished, survive a reload", async ({ lab }) => {
  await lab.open();
  await lab.configure({ Stages: 77, Cooling: "hyperbolic" });
  await lab.configure({ Algorithm: "memetic", "Time limit": "2 s" });
  await lab.reload();
  await expect(lab.field("Time limit")).toHaveValue("2 s");
  await lab.configure({ Algorithm: "paper" });
  await expect(lab.field("Stages")).toHaveValue("77");
  await expect(lab.field("Cooling")).toHaveValue("hyperbolic");
});

test("two tabs keep their own experiments, and a set-up that was never run", async ({
  lab,
  page,
  context,
}) => {
  const other = new Lab(await context.newPage());
  const tabs = Object.entries({ Left: lab, Right: other });
  for (const [, tab] of tabs) await tab.open("#/experiments");
  for (const [title, tab] of tabs) {
    const experiments = new Experiments(tab.page);
    await experiments.fill({ Title: title, Seeds: 1 });
    await experiments.press("Run experiment");
    await experiments.expectState("done");
    await experiments.fill({ Title: `${title} again`, "Sweep over": "time" });
    await experiments.fill({ Values: "0.1, 0.3" });
  }
  for (const [title, tab] of tabs) {
    await tab.reload();
    await expect(tab.page.locator(".results h2")).toHaveText(title);
    await expect(tab.field("Title")).toHaveValue(`${title} again`);
    await expect(tab.field("Values")).toHaveValue("0.1, 0.3");
  }
  await lab.button("Right, 3 of 3 runs").click();
  await lab.reload();
  await expect(page.locator(".results h2")).toHaveText("Right");
});

test("the experiments and forms that version 1 stored still open", async ({ lab, page }) => {
  await store(page, { ...frozen("storage-1-experiment"), ...frozen("storage-1-series") });
  await lab.open("#/experiments");
  await expect(page.locator(".results h2")).toHaveText("Second");
  await expect(lab.field("Title")).toHaveValue("Not yet run");
  await lab.button("First, 3 of 3 runs").click();
  await expect(new Experiments(page).status).toHaveText("Done: 3 of 3 runs");
  await lab.goTo("Solve");
  await lab.configure({ Algorithm: "paper" });
  await expect(lab.field("Stages")).toHaveValue("77");
  await expect(lab.notices).toHaveText("");
});

test("a tab that never gets to close has still saved its run's best so far", async ({
  lab,
  page,
  context,
}) => {
  await page.addInitScript(() => {
    for (const type of ["pagehide", "visibilitychange"]) {
      addEventListener(type, (event) => event.stopImmediatePropagation(), true);
    }
  });
  await lab.open();
  await lab.openShop("shop", randomShop(10, 5, 5));
  await lab.startLongRun();
  await page.waitForFunction(() =>
    Object.values(localStorage).some((text) => text.includes('"source":"run"')),
  );
  await page.close();

  const next = new Lab(await context.newPage());
  await next.open();
  await expect(next.name).toHaveText("shop");
  await expect(next.page.getByTestId("origin")).toContainText("The paper's annealing");
});

test("two tabs keep their own shops, and see each other's runs", async ({ lab, page, context }) => {
  await lab.open();
  await lab.openShop("left", randomShop(3, 3, 3));
  await lab.solve({ Algorithm: "spt" });
  await expect.poll(() => storedKeys(page)).toContainEqual(expect.stringContaining("/run/"));

  const other = new Lab(await context.newPage());
  await other.open();
  await expect(other.name).toHaveText("left");
  await other.openShop("right", randomShop(4, 3, 3));
  await other.solve({ Algorithm: "ect" });
  await expect(lab.recentRuns).toHaveText([/right.*ect/, /left.*spt/]);

  await lab.reload();
  await other.reload();
  await expect(lab.name).toHaveText("left");
  await expect(lab.field("Algorithm")).toHaveValue("spt");
  await expect(other.name).toHaveText("right");
  await expect(other.recentRuns).toHaveCount(2);
  await expectOwnShops(other, ["left"]);
});

test("what version 1 stored still opens, and its edits outlive other shops", async ({ lab, page }) => {
  await store(page, { ...FROZEN, "fjsp-lab/2/open/1/a": "of a later version" });
  await lab.open();
  await expect(lab.notices).toHaveText("");
  await expect(lab.name).toHaveText("Café");
  await expect(lab.field("Seed")).toHaveValue("11");
  await lab.expectState("done");
  await expect(lab.recentRuns).toHaveText([new RegExp(`Café${await lab.shownMakespan()}paper, seed 11`)]);

  await lab.openLibrary("Your shops");
  await lab.button(/^tiny.*edited/).click();
  await expect(lab.summary).toHaveText("2 jobs, 2 machines, 2 operations");
  await lab.openShop("upload", randomShop(3, 3, 3));
  await expect(lab.notices).toContainText("Your earlier work is kept");
  await lab.reload();
  await expectOwnShops(lab, ["tiny"]);
  expect(await storedKeys(page)).toContain("fjsp-lab/2/open/1/a");
});

test("damaged records are left out, and the others open", async ({ lab, page }) => {
  const cut = ([key, text]) => [key, /\/(open|shelved)\//.test(key) ? text.slice(0, 40) : text];
  await store(page, Object.fromEntries(Object.entries(FROZEN).map(cut)));
  await lab.open();
  await expect(lab.notices).toContainText("damaged");
  await expect(lab.name).toHaveText("Bakery");
  await expect(lab.recentRuns).toHaveCount(1);
  await lab.reload();
  await expect(lab.notices).toHaveText("");
});

test("with storage full the page says so, works, and saves once there is room", async ({ lab, page }) => {
  await lab.open();
  await fillStorage(page);
  await lab.openShop("shop", randomShop(3, 3, 3));
  const makespan = await lab.solve({ Algorithm: "spt" });
  await expect(lab.notices).toContainText("storage is full");
  await lab.openShop("next", randomShop(4, 3, 3));
  await expect(lab.notices).toContainText("storage is full");

  await page.evaluate(() => localStorage.removeItem("filler"));
  await lab.reload();
  await expect(lab.name).toHaveText("next");
  await expect(lab.recentRuns).toHaveText([new RegExp(`shop${makespan}spt`)]);
});

test("no run gives way to a shop that would not fit anyway", async ({ lab, page }) => {
  await lab.open();
  await lab.solve({ Algorithm: "spt" });
  await expect.poll(() => storedKeys(page)).toContainEqual(expect.stringContaining("/run/"));
  await fillStorage(page);
  await lab.openShop("large", randomShop(60, 10, 10));
  await expect(lab.notices).toContainText("storage is full");
  await lab.reload();
  await expect(lab.recentRuns).toHaveText([/Bakery.*spt/]);
});

test("with storage full the oldest runs give way, but not a pinned one", async ({ lab, page }) => {
  await lab.open();
  for (const Algorithm of ["spt", "ect", "mwkr"]) await lab.solve({ Algorithm, Seed: 1 });
  await lab.goTo("Compare");
  await lab.button("Keep spt, seed 1").click();
  await lab.reload();
  await fillStorage(page);
  await lab.goTo("Solve");
  await lab.solve({ Algorithm: "random" });
  await lab.reload();
  await expect(lab.recentRuns.filter({ hasText: "spt" })).toHaveCount(1);
  await expect(lab.recentRuns.filter({ hasText: "ect" })).toHaveCount(0);
});

test("two tabs keep the answers of their own classes", async ({ lab, context }) => {
  const tabs = Object.entries({ Monday: lab, Friday: new Lab(await context.newPage()) });
  for (const [, tab] of tabs) await tab.open("#/challenge");
  for (const [text, tab] of tabs) await tab.field("Your students’ links").fill(text);
  for (const [text, tab] of tabs) {
    await tab.reload();
    await expect(tab.field("Your students’ links")).toHaveValue(text);
  }
});

test("with storage blocked the page says so, and works", async ({ lab, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await lab.open();
  await expect(lab.notices).toContainText("does not let the page store");
  await lab.solve({ Algorithm: "spt" });
  await expect(lab.recentRuns).toHaveCount(1);
});
