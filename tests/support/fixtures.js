import { test as base, expect } from "@playwright/test";
import { Lab } from "../pages/lab.js";

export { expect };

export const test = base.extend({
  lab: async ({ page }, use) => {
    await use(new Lab(page));
  },

  // Fails any test in which a page throws, panics or asks another host for something.
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on("weberror", (error) => faults.push(error.error().stack ?? String(error.error())));
      context.on("console", (message) => {
        if (/panicked at|Content Security Policy/.test(message.text())) faults.push(message.text());
      });
      context.on("request", (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith("http") && hostname !== "127.0.0.1")
          faults.push(`asked for ${request.url()}`);
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});
