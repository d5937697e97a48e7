import { expectAccessible } from "./support/axe.js";
import { expect, test } from "./support/fixtures.js";

/** A phone, and a laptop at 200% zoom. */
const NARROW = [
  { width: 360, height: 740 },
  { width: 683, height: 384 },
];

async function expectUsable(page, what) {
  await expectAccessible(page);
  const wide = page.viewportSize();
  for (const size of NARROW) {
    await page.setViewportSize(size);
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await expect.soft
      .poll(overflow, { message: `${what} at ${size.width} px`, timeout: 5_000 })
      .toBeLessThanOrEqual(0);
  }
  await page.setViewportSize(wide);
}

test("every view and dialog passes axe, light and dark, and fits a narrow screen", async ({ lab, page }) => {
  test.slow();
  await lab.open();
  await lab.solve({ Algorithm: "spt" });
  await lab.solve({ Algorithm: "paper", Stages: 20 });
  await lab.configure({ "Time limit": "soon" });
  await lab.button("Run").click();
  await expect(lab.alert).toBeVisible();

  const tabs = await page.getByRole("navigation", { name: "Views" }).getByRole("link").allTextContents();
  expect(tabs).toHaveLength(8);
  for (const tab of tabs) {
    await lab.goTo(tab);
    await expectUsable(page, tab);
  }

  await lab.goTo("Solve");
  for (const part of ["Examples", "Standard", "Your shops"]) {
    await lab.openLibrary(part);
    // Axe takes long over 336 rows.
    if (await lab.field("Search").isVisible()) await lab.configure({ Search: "mk1" });
    await expectUsable(page, part);
    await page.keyboard.press("Escape");
  }
  for (const dialog of ["Paste", "Share", "Export"]) {
    await lab.button(dialog).click();
    await expect(lab.dialog).toBeVisible();
    await expectUsable(page, dialog);
    await page.keyboard.press("Escape");
  }
});

test("the keyboard alone opens a shop and solves it, and each step is announced once", async ({
  lab,
  page,
}) => {
  const pressOn = async (control) => {
    for (
      let step = 0;
      step < 40 && !(await control.evaluate((it) => it === document.activeElement));
      step++
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(control).toBeFocused();
    await expect(control).toHaveCSS("outline-style", "solid");
    await page.keyboard.press("Enter");
  };
  await lab.open();
  const heard = await lab.announcement.evaluateHandle((region) => {
    const texts = [];
    const observer = new MutationObserver(() => texts.push(region.textContent));
    observer.observe(region, { subtree: true, childList: true, characterData: true });
    return texts;
  });

  await pressOn(lab.button("Library"));
  await pressOn(lab.button(/^Café/));
  await expect(lab.name).toHaveText("Café");
  await pressOn(lab.button("Run"));
  await lab.expectState("done");
  await expect(lab.button("Run")).toBeFocused();
  expect(await heard.jsonValue()).toEqual([
    `Opened Café: ${await lab.summary.textContent()}.`,
    "Running.",
    `${await lab.status.textContent()} Makespan ${await lab.shownMakespan()}.`,
  ]);

  await pressOn(lab.button("Skip to the content"));
  await expect(page.getByRole("main")).toBeFocused();
});
