import { expectAccessible } from "./support/axe.js";
import { expect, test } from "./support/fixtures.js";

test("each tab leads to its part of the manual, which fits a phone", async ({ lab, page, context }) => {
  await lab.open();
  const [link, manual] = [page.getByRole("link", { name: "Manual" }), await context.newPage()];
  await manual.setViewportSize({ width: 360, height: 640 });
  for (const [tab, heading] of [
    ["Edit", "Editing a shop"],
    ["By hand", "Beat it by hand"],
    ["Challenge", "Setting a challenge"],
    ["Watch", "Teaching"],
    ["Experiments", "Experiments"],
    ["Solve", "Using the page"],
  ]) {
    await lab.goTo(tab);
    await manual.goto(await link.evaluate((anchor) => anchor.href));
    await expect(manual.getByRole("heading", { name: heading }).first()).toBeInViewport();
    expect(await manual.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
  await expectAccessible(manual);
  await manual.getByRole("link", { name: "FJSP Lab" }).click();
  await expect(manual.getByTestId("instance-summary")).toBeVisible();
});
