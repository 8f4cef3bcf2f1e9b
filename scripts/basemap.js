// Cuts the dashboard's base map from Natural Earth's shapefiles, with GDAL's ogr2ogr.
// Usage: node scripts/basemap.js FOLDER, where FOLDER holds 10m/ and 50m/.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { argv } from "node:process";

const TARGET = `${import.meta.dirname}/../gateway/src/main/resources/dashboard/map/basemap`;
const VERSION = 1;

function features(name, ...options) {
  const file = `${argv[2]}/${name.split("_")[0]}/ne_${name}.shp`;
  const json = execFileSync("ogr2ogr", ["-f", "GeoJSON", ...options, "/vsistdout/", file], { maxBuffer: 1e9 });
  return JSON.parse(json).features.filter((feature) => feature.geometry);
}

const linesOf = (nested) => (typeof nested[0]?.[0] === "number" ? [nested] : nested.flatMap(linesOf));

/** One number of an encoded polyline: its sign in the lowest bit, then five bits to a character. */
function encoded(step) {
  let [rest, text] = [step < 0 ? ~(step << 1) : step << 1, ""];
  for (; rest >= 32; rest >>= 5) text += String.fromCharCode(63 + 32 + (rest & 31));
  return text + String.fromCharCode(63 + rest);
}

function layer(name, stepsPerDegree, toleranceDeg, ...options) {
  return features(name, "-simplify", String(toleranceDeg), ...options)
    .flatMap((feature) => linesOf(feature.geometry.coordinates))
    .map((line) => line.flatMap(([lon, lat]) => [lat, lon].map((degrees) => Math.round(degrees * stepsPerDegree))))
    .map((steps) => steps.map((step, i) => encoded(step - (steps[i - 2] ?? 0))).join(""));
}

const towns = (lastRank) =>
  features("10m_populated_places_simple", "-select", "nameascii,scalerank,pop_max", "-where", `scalerank<=${lastRank}`)
    .sort(({ properties: a }, { properties: b }) => a.scalerank - b.scalerank || b.pop_max - a.pop_max)
    .map(({ properties, geometry }) => [properties.nameascii, ...geometry.coordinates.map((c) => +c.toFixed(2))]);

const write = (name, content) =>
  writeFileSync(`${TARGET}/${name}.json`, `${JSON.stringify({ version: VERSION, ...content })}\n`);

const borders = ["-where", "featurecla not in ('Lease limit', 'Overlay limit') and featurecla not like 'Forget%'"];

write("coarse", {
  stepsPerDegree: 50,
  land: layer("50m_land", 50, 0.04),
  borders: layer("50m_admin_0_boundary_lines_land", 50, 0.04),
  rivers: [],
  towns: towns(3),
});
write("fine", {
  stepsPerDegree: 400,
  land: layer("10m_land", 400, 0.008),
  borders: layer("10m_admin_0_boundary_lines_land", 400, 0.002, ...borders),
  rivers: layer("10m_rivers_lake_centerlines", 400, 0.008),
  towns: towns(10),
});
