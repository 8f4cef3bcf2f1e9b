import { test as base, expect } from "@playwright/test";

export { expect };

/** A test that also fails on any error in the console, any breach of the policy, and any request to another host. */
export const test = base.extend({
  /** A test pushes each refusal that it provokes, such as "422 /api/v1/datasets". */
  refusals: [
    async ({ page, baseURL }, use) => {
      const [expected, errors] = [[], []];
      page.on("console", (message) => {
        const status = /^Failed to load resource.* status of (\d+)/.exec(message.text())?.[1];
        if (message.type() === "error")
          errors.push(status ? `${status} ${new URL(message.location().url).pathname}` : message.text());
      });
      page.on("pageerror", (error) => errors.push(error.stack));
      page.on("request", (request) => request.url().includes(baseURL) || errors.push(request.url()));
      await page.addInitScript(() =>
        addEventListener("securitypolicyviolation", (breach) => console.error(breach.violatedDirective)),
      );
      await use(expected);
      expect(errors.filter((error) => !expected.includes(error))).toEqual([]);
    },
    { auto: true },
  ],

  /** Calls the API as the admin, to prepare a case or to check what a page did. */
  admin: async ({ request }, use) =>
    use(async (method, path, data) => {
      const headers = { Authorization: `Bearer ${process.env.FIREDAMP_KEY}` };
      const answer = await request.fetch(`/api/v1${path}`, { method, data, headers });
      await expect(answer).toBeOK();
      return answer.json();
    }),
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function signIn(page, key) {
  await page.goto("/#/sign-in");
  await page.getByLabel("Your key").fill(key);
  await page.keyboard.press("Enter");
  await expect(page).not.toHaveURL(/sign-in/);
  await expect(button(page, "Sign out")).toBeVisible();
}

/** Every plot has been drawn, with no number missing, and the page fits a phone. */
export async function expectSoundPage(page) {
  await expect(page.locator("fd-plot:visible:not(:has(svg))")).toHaveCount(0);
  expect(await page.locator("main").innerHTML()).not.toMatch(/NaN|undefined|Infinity|\[object/);
  const desktop = page.viewportSize();
  await page.setViewportSize({ width: 360, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await page.setViewportSize(desktop);
}
