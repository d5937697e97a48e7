import { expect } from "@playwright/test";

const LINK = "#fjsp1s000v0rjBr25nrSvN8ur7k0GWFRCNfUPkIpZHMlkad4A082JogZ5";

/**
 * Opens two jobs on two machines, with a schedule that is easy to improve:
 *
 *         0      3    5    7        11
 *     M1  [O1,1  ]         [O2,2    ]
 *     M2         [O1,2][O2,1]
 *
 * O1,1 could also take 5 on M2, and O2,2 could take 1 on M2.
 *
 * @param {import("../pages/lab.js").Lab} lab
 */
export async function openSmallShop(lab) {
  await lab.open(LINK);
  await expect(lab.makespan).toHaveText("11");
}
