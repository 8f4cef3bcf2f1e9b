import { BLUE, GREY, rising, VERMILION } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { localMap, windArrow } from "../../charts/local-map.js";
import { dots, line, notes, rule } from "../../charts/marks.js";
import { quantity, rate } from "../../ui/format.js";
import { ANOMALY, ANOMALY_UNIT_MOLEC_CM2, retrievalFigures } from "./doas.js";
import { ACROSS, alike, downwind, folded, ratesByDistance, rowsOf, withError } from "./shared.js";
import { placedSources } from "./track.js";

/** @import { ColumnDiagnostics, Presenter } from "../types.js" */

/** @type {Presenter<ColumnDiagnostics>} */
export default function columns(result, sources) {
  const { clusters, paperErrors, rejected, retrievals } = result.diagnostics;
  const tracks = result.diagnostics.tracks.map((track) => ({ ...track, samples: rowsOf(track.profile) }));
  const shafts = placedSources(result, sources);
  const map = localMap(shafts[0] ?? { lat: 0, lon: 0 });
  /** @param {{ columnMolecCm2: number }} sample */
  const anomaly = (sample) => sample.columnMolecCm2 / ANOMALY_UNIT_MOLEC_CM2;
  const samples = d3.sort(
    tracks.flatMap((track) => track.samples),
    anomaly,
  );
  const wind = tracks[0]?.wind;

  const transects = tracks.map((track) => {
    const x = (/** @type {{ acrossM: number }} */ sample) => sample.acrossM / 1000;
    return {
      title: `Track ${track.id}, ${downwind(track.distanceM)}`,
      x: { ...ACROSS, unit: "km" },
      y: ANOMALY,
      height: 130,
      marks: [
        ...track.plumes.map(({ fromM, toM }) =>
          rule({ x: fromM / 1000, to: toM / 1000, colour: BLUE, opacity: 0.1, label: "Counted as plume" }),
        ),
        line(track.samples, { x, y: anomaly, width: 0.8, label: "Measured" }),
        line(track.samples, {
          x,
          y: (s) => (s.backgroundMolecCm2 + s.fittedMolecCm2) / ANOMALY_UNIT_MOLEC_CM2,
          colour: VERMILION,
          label: "Fitted plumes",
        }),
        line(track.samples, {
          x,
          y: (s) => s.backgroundMolecCm2 / ANOMALY_UNIT_MOLEC_CM2,
          colour: "var(--ink)",
          dashed: true,
          width: 1,
          label: "Background",
        }),
      ],
    };
  });

  return {
    facts: {
      "By the paper's recipe": withError({ ...paperErrors, sigmaKgPerHour: paperErrors.errorKgPerHour }),
      "Boundary layer": wind?.boundaryLayerM == null ? null : quantity(wind.boundaryLayerM, "m", 0),
    },
    figures: [
      figure({
        title: "The tracks",
        caption: `The plume should cross each numbered track downwind of the sources. ${map.caption}`,
        plot: map.plot([
          ...tracks.map((track) => line(track.samples, { ...map.at, colour: GREY, width: 0.8 })),
          dots(samples, {
            ...map.at,
            value: anomaly,
            ramp: rising([0, d3.max(samples, anomaly) ?? 1], ANOMALY),
            radius: 3,
          }),
          notes(
            tracks.flatMap(({ id, samples: its }) => its.slice(-1).map((end) => ({ ...end, id }))),
            { ...map.at, text: ({ id }) => String(id) },
          ),
          ...map.sources(shafts, wind?.fromDeg),
          ...(wind ? [windArrow(wind.speedMPerS, wind.fromDeg)] : []),
        ]),
      }),
      ratesByDistance(
        {
          title: "Each track's flux",
          caption:
            "Turbulence scatters the tracks about the rate. A trend with distance suggests a wrong wind or another source.",
        },
        clusters.map((cluster) => ({
          label: sources.names(cluster.sources),
          estimate: result.estimates.find(
            (estimate) => String(estimate.sources.toSorted()) === String(cluster.sources.toSorted()),
          ),
          parts: rowsOf({ id: cluster.tracks, kgPerHour: cluster.fluxKgPerHour }).map(({ id, kgPerHour }) => ({
            kgPerHour,
            distanceM: tracks.find((track) => track.id === id)?.distanceM ?? NaN,
          })),
        })),
      ),
      figure({
        title: "Transects",
        caption: "The background is drawn through the flanks on both sides of the plume.",
        plots: alike(transects),
        wide: true,
      }),
      retrievals.length > 0 ? folded("The retrieval of the columns", retrievals.map(retrievalFigures)) : null,
    ],
    passes: {
      noun: "track",
      parameter: "excludeTracks",
      all: [
        ...rejected.map((track) => ({ ...track, use: track.reason, unused: true })),
        ...tracks.map((track) => ({ ...track, use: `Flux of ${rate(track.fluxKgPerHour)}` })),
      ],
    },
  };
}
