import { button, expect, test } from "./dashboard.js";

/** Opens the map on made-up mines, which stand in for the API's ranking. */
async function openWith(page, mines, query = "") {
  const items = mines.map((mine, i) => ({
    ...{ rank: null, facility: `made-up-${i}`, name: `Made-up mine ${i}`, year: 2024, simulated: true },
    ...{ verdict: "no-data", indicative: false, positionInDoubt: false, headline: "Made up.", flights: 0 },
    ...{ measuredBy: null, against: null, measuredKgPerHour: null, ktPerYear: 10, ktPerYearFrom: "points" },
    ...mine,
  }));
  const json = { year: 2024, years: [2024], mines: items.length, tested: 0, higher: 0, higherByChance: 0, items };
  await page.route("**/api/v1/ranking?*", (route) => route.fulfill({ json }));
  await page.goto(`/#/?area=*simulated${query}`);
}

const boxesOf = (page, selector) =>
  page.locator(`.map-surface ${selector}`).evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
const viewInAddress = (page) => /at=([^&]*)/.exec(page.url())?.[1].split("_").map(Number);

test("mines on both sides of the date line lie as far apart as the scale bar says, and sizes go with methane", async ({
  page,
}) => {
  await openWith(page, [
    { lat: 60, lon: 179.5, verdict: "consistent", ktPerYear: 40 },
    { lat: 60, lon: -179.5, verdict: "consistent", ktPerYear: 10, positionInDoubt: true },
  ]);
  await expect(page.locator(".map-surface .doubt")).toHaveCount(1);
  const [west, east] = (await boxesOf(page, ".symbol")).sort((a, b) => a.x - b.x);
  const [bar] = await boxesOf(page, ".scale path");
  const barKm = parseFloat(await page.locator(".scale text").textContent());

  // A degree of longitude is 55.8 km at 60° N.
  expect(((east.x + east.width / 2 - west.x - west.width / 2) / bar.width) * barKm).toBeCloseTo(55.8, 0);
  expect(west.width / east.width).toBeCloseTo(2, 1);
});

test("thousands of mines are drawn with names that do not collide, and the map moves by key and mouse", async ({
  page,
}) => {
  const spread = (i, step) => ((i * step) % 1) - 0.5;
  const mines = Array.from({ length: 4000 }, (_, i) => ({
    lat: -23 + 40 * spread(i, 0.618034),
    lon: 148 + 60 * spread(i * i, 0.414214),
    verdict: i < 40 ? "higher" : "no-data",
    ktPerYear: 100 / (i + 1),
  }));
  await openWith(page, mines, "&at=-23_148_6");
  await expect(
    page.locator(".map-surface .label.town", { hasText: /Rockhampton|Mackay|Townsville/ }).first(),
  ).toBeAttached();
  const names = await boxesOf(page, ".label");
  expect(names.length).toBeGreaterThan(12);
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(names.filter((a) => names.some((b) => overlap(a, b)))).toEqual([]);

  const map = page.getByRole("application");
  await map.press("+");
  await map.press("ArrowUp");
  await expect(page).toHaveURL(/at=-22\.29\d*_148\.0000_7\.00/);

  const { x, y } = await map.boundingBox();
  await page.mouse.move(x + 300, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 209, y + 100);
  await page.mouse.up();
  await expect.poll(() => viewInAddress(page)[1]).toBeCloseTo(149, 2);

  await button(page, "Show all mines").click();
  await expect.poll(async () => (await page.locator(".untested").getAttribute("d")).split("M").length - 1).toBe(3960);
  await expect(page).not.toHaveURL(/at=/);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("two fingers zoom, over the tiles of a configured server", async ({ page }) => {
    const asked = [];
    await page.route("**/dashboard/settings", (route) =>
      route.fulfill({ json: { tiles: { url: "/stand-in/{z}/{x}/{y}.svg", credit: "Own <b>survey</b>" } } }),
    );
    await page.route("**/stand-in/**", (route) => {
      asked.push(new URL(route.request().url()).pathname);
      return route.fulfill({ contentType: "image/svg+xml", body: "<svg xmlns='http://www.w3.org/2000/svg'/>" });
    });
    await page.addInitScript((key) => sessionStorage.setItem("firedamp.key", key), process.env.FIREDAMP_KEY);
    await openWith(page, [], "&at=52.52_13.405_10");
    await expect(page.getByText("Base map: Own <b>survey</b>")).toBeVisible();
    // The tile of Berlin's centre.
    await expect.poll(() => asked).toContain("/stand-in/10/550/335.svg");

    const { x, y } = await page.getByRole("application").boundingBox();
    const device = await page.context().newCDPSession(page);
    const touch = (type, ...across) =>
      device.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: across.map((at, id) => ({ id, x: x + at, y: y + 100 })),
      });
    await touch("touchStart", 250, 350);
    await touch("touchMove", 200, 400);
    await touch("touchEnd");
    await expect.poll(() => viewInAddress(page)[2]).toBe(11);
  });
});
