import { get, route } from "../api/client.js";
import { methodTitle, recordName } from "../findings/names.js";
import { keepInAddress } from "../shell/address.js";
import { Form } from "../ui/form.js";
import { count, number, quantity } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { bullets, loading, panel } from "../ui/parts.js";

/** @import { Total, Upscaling } from "./types.js" */

const WAYS = {
  "scaled-inventory": ["scaled inventory", "The inventory's total, times the ratio of measured to recorded rates."],
  "mean-shaft": ["mean shaft", "The mean measured shaft, times the number of shafts."],
  "scaled-records": ["scaled records", "The fitted line at the records' mean, times the number of shafts."],
};
const INVENTORIES = ["e-prtr", "comet", "points", "gem", "climate-trace"];

/**
 * A region's totals from its sampled shafts, and the choices that they rest on.
 *
 * @param {import("../shell/router.js").Context} context `?inventory=&shafts=&leaveOutOfFits=` are the API's
 * @param {import("./types.js").RegionEmissions} emissions
 */
export async function upscalingView(context, { year, totals, stated }) {
  const held = INVENTORIES.find((type) => totals.some((total) => total.type === type && total.ktPerYear !== null));
  const { inventory = held ?? "e-prtr", leaveOutOfFits = "", shafts = "" } = context.query;
  const task = context.task();
  /** @type {Upscaling | undefined} */
  let upscaling;
  const form = new Form({ inventory, shafts, leaveOutOfFits }, () =>
    load().then(() => context.signal.aborted || keepInAddress({ year, ...form.values })),
  );
  const load = () =>
    task.run(async (signal) => {
      upscaling = await get(route`/regions/${context.id}/upscaling`, { year, ...form.values }, signal);
    }, form);
  await load();
  const inventories = [
    ...INVENTORIES.map((value) => ({ value, label: recordName(value) })),
    ...stated
      .filter(({ id }) => !INVENTORIES.includes(id))
      .map(({ id, name, year: of }) => ({ value: id, label: `${name}, printed${of ? "" : " without a year"}` })),
  ];

  return {
    /** @returns {Total[]} */
    totals: () =>
      (task.problem ? [] : (upscaling?.totals ?? [])).map(({ method, way, reason, ...amount }) => ({
        ...amount,
        kind: "upscaled",
        type: null,
        name: `${methodTitle(method)}, ${WAYS[way][0]}`,
        covers: count(
          upscaling?.samples.find((sample) => sample.method === method)?.shafts.length ?? 0,
          "measured shaft",
        ),
        coalKtPerYear: null,
        note: reason ?? WAYS[way][1] ?? "",
      })),

    view() {
      const recorded = new Map(
        upscaling?.samples
          .flatMap((sample) => sample.shafts)
          .filter((shaft) => shaft.recordedKtPerYear !== null)
          .map(({ source, name }) => [source, name]),
      );
      if (!task.problem && !upscaling?.samples.some((sample) => sample.shafts.length > 0)) return nothing;
      return panel(
        "How the shafts are scaled up",
        html`
          <div class="filters">
            ${form.select("inventory", { label: "Scaled to", choices: inventories })}
            ${form.text("shafts", { label: "Ventilation shafts in the region", placeholder: "As the inventory has it" })}
            ${task.pending ? loading() : nothing}
          </div>
          ${recorded.size > 0 ? html`<div class="inline-options"><strong class="small">Leave out of the fits</strong>${form.options("leaveOutOfFits", { label: "Leave out of the fits", several: true, choices: [...recorded].map(([value, label]) => ({ value, label })) })}</div>` : nothing}
          ${form.otherProblem()}
          ${upscaling && !task.problem ? html`<div class="small">${bullets(groundsOf(upscaling))}</div>` : nothing}
        `,
      );
    },
  };
}

/** @param {Upscaling} upscaling */
function groundsOf({ extent, leftOut, caveats }) {
  const unused = [
    leftOut.notOfOneShaft > 0 && `${count(leftOut.notOfOneShaft, "estimate")} not of one shaft`,
    leftOut.detectedPlumes > 0 && count(leftOut.detectedPlumes, "detected plume"),
    leftOut.notInformed > 0 && `${count(leftOut.notInformed, "estimate")} that the data did not inform`,
  ].filter(Boolean);
  return [
    `Inventory: ${extent.inventoryKtPerYear === null ? "none" : quantity(extent.inventoryKtPerYear, "kt a year")}. ${extent.inventoryBasis}`,
    `Shafts: ${extent.shafts === null ? "not known" : number(extent.shafts, 0)}. ${extent.shaftsBasis}`,
    ...(unused.length > 0 ? [`Left out: ${unused.join(", ")}.`] : []),
    ...caveats,
  ];
}
