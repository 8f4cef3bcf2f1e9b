import { INK, series } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { dots, line, rule } from "../../charts/marks.js";
import { percent, quantity } from "../../ui/format.js";
import {
  alike,
  curtainFigure,
  downwind,
  HEIGHT,
  ratesByDistance,
  rejectedLegs,
  rowsOf,
  transectFigures,
} from "./shared.js";
import { trackFigure } from "./track.js";

/** @import { CurtainDiagnostics, Presenter } from "../types.js" */

/** @type {Record<string, string>} */
const USES = { curtain: "In a curtain", ground: "On the ground, under a curtain", upwind: "Upwind check" };

/** @type {Presenter<CurtainDiagnostics>} */
export default function curtain(result, sources) {
  const { curtains, legs, rejected, tracks, inflow, boundaryLayer } = result.diagnostics;
  const targets = result.provenance.sources.map(({ id }) => id);
  const stacks = curtains.map((one) => ({
    ...one,
    title: downwind(one.distanceM),
    legs: d3.sort(
      legs.filter(({ id }) => one.legs.includes(id)),
      ({ heightM }) => heightM,
    ),
  }));
  const paths = tracks.map(({ start, elapsedS, lat, lon, ch4Ppm }) =>
    rowsOf({ elapsedS, lat, lon, ch4Ppm }).map((fix) => ({ ...fix, timeMs: Date.parse(start) + 1000 * fix.elapsedS })),
  );
  const rates = curtains.flatMap((one) =>
    one.rates.map((part) => ({ ...part, distanceM: one.distanceM, kgPerHour: part.rateKgPerHour })),
  );
  const total = d3.sum(rates, (part) => part.kgPerHour);

  const fluxPlots = stacks.map((stack) => ({
    title: stack.title,
    x: { label: "Flux", unit: "kg/h per m of height", include: [0] },
    y: HEIGHT,
    height: 190,
    marks: targets.flatMap((id, index) => {
      const fluxes = stack.legs.flatMap(({ heightM, fluxes: all }) =>
        all.filter(({ source }) => source === id).map((flux) => [flux.fluxKgPerHourPerM, heightM]),
      );
      const style = {
        x: (/** @type {number[]} */ [flux = NaN]) => flux,
        y: (/** @type {number[]} */ [, heightM = NaN]) => heightM,
        ...series(index),
      };
      return [line(fluxes, { ...style, width: 1 }), dots(fluxes, { ...style, label: sources.name(id) })];
    }),
  }));

  return {
    facts: {
      "Under the lowest leg":
        total > 0 ? `${percent(d3.sum(rates, (part) => part.belowKgPerHour) / total)} of the flux` : null,
      "Above the highest leg":
        total > 0 ? `${percent(d3.sum(rates, (part) => part.aboveKgPerHour) / total)} of the flux` : null,
      "Upwind of the sources":
        inflow.length === 0
          ? "Not flown"
          : inflow.some(({ plumeSeen }) => plumeSeen)
            ? "A plume was seen"
            : "No plume seen",
      "Boundary layer": boundaryLayer ? quantity(boundaryLayer.heightM, "m", 0) : "Not known",
    },
    figures: [
      trackFigure(result, sources, { paths, legs, wind: curtains[0] }),
      ratesByDistance(
        {
          title: "Each curtain's rate",
          caption:
            "Curtains at different distances should agree within the turbulence. A trend suggests flux that was missed above or below the legs.",
        },
        targets.map((id) => ({
          label: sources.name(id),
          estimate: result.estimates.find((estimate) => String(estimate.sources) === id),
          parts: rates.filter(({ source }) => source === id),
        })),
      ),
      curtainFigure(stacks),
      figure({
        title: "Flux by height",
        caption: "Each point is one leg, integrated across the wind. The rate is the integral over height.",
        plots: alike(fluxPlots),
        wide: true,
      }),
      ...transectFigures([...stacks, { title: "upwind", legs: legs.filter(({ role }) => role === "upwind") }]),
      boundaryLayer && boundaryLayer.profileHeightM.length > 0 ? profileFigure(boundaryLayer) : null,
    ],
    passes: {
      noun: "leg",
      parameter: "excludeLegs",
      all: [...rejectedLegs(rejected), ...legs.map((leg) => ({ ...leg, use: USES[leg.role] ?? leg.role }))],
    },
  };
}

/** @param {NonNullable<CurtainDiagnostics["boundaryLayer"]>} layer */
const profileFigure = ({ heightM, profileHeightM, potentialTemperatureK }) =>
  figure({
    title: "The boundary layer",
    caption: "Potential temperature is even where the air is mixed, and rises at the top.",
    wide: true,
    plot: {
      x: { label: "Potential temperature", unit: "K" },
      y: HEIGHT,
      height: 180,
      marks: [
        line(rowsOf({ profileHeightM, potentialTemperatureK }), {
          x: (row) => row.potentialTemperatureK,
          y: (row) => row.profileHeightM,
          label: "Flown profile",
        }),
        rule({ y: heightM, colour: INK, dashed: true, label: "Top, as used" }),
      ],
    },
  });
