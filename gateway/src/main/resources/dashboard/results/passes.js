import { route, send } from "../api/client.js";
import { go } from "../shell/address.js";
import { session } from "../shell/session.js";
import { clock, count, number } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { disclosure, panel, problemNotice, taskButton } from "../ui/parts.js";
import { table } from "../ui/table.js";

/** @import { Job } from "../jobs/types.js" */
/** @import { Evidence, Pass } from "./types.js" */

/**
 * The legs or tracks of a result, from which some can be left out of a new run.
 *
 * @param {import("../shell/router.js").Context} context
 * @param {Job} job
 * @param {NonNullable<Evidence["passes"]>} passes
 */
export function passesView(context, job, { noun, parameter, all }) {
  const before = /** @type {number[]} */ (job.parameters[parameter] ?? []);
  const leftOut = new Set(before);
  const task = context.task();
  /** @type {Map<number, Partial<Pass> & { id: number }>} */
  const byId = new Map(all.map((pass) => [pass.id, pass]));
  for (const id of before) byId.set(id, { ...byId.get(id), id, use: "Left out by choice", unused: false });
  const sorted = [...byId.values()].sort((a, b) => a.id - b.id);
  const [rows, unusedRows] = [sorted.filter(({ unused }) => !unused), sorted.filter(({ unused }) => unused)];
  const Noun = noun === "leg" ? "Leg" : "Track";

  const runAgain = () =>
    task.run(async (signal) => {
      const parameters = { ...job.parameters, [parameter]: [...leftOut].sort((a, b) => a - b) };
      /** @type {Job} */
      const next = await send("POST", "/jobs", {
        body: { method: job.method, sources: job.sources, datasets: job.datasets, parameters },
        signal,
      });
      go(route`/jobs/${next.id}`, { before: job.id });
    });

  /** @param {number} id */
  function toggle(id) {
    if (!leftOut.delete(id)) leftOut.add(id);
    context.redraw();
  }

  const effect =
    session.holder?.organisation === job.owner
      ? "Its estimates replace these, which are kept."
      : `It is yours, and leaves the estimates of ${job.owner} as they are.`;
  return () =>
    panel(
      `${Noun}s`,
      html`
        ${table(`${Noun}s`, rows, [
          {
            title: "Leave out",
            cell: ({ id }) =>
              html`<label class="option nowrap"
                ><input
                  type="checkbox"
                  aria-label="Leave out ${noun} ${id}"
                  .checked=${leftOut.has(id)}
                  @change=${() => toggle(id)}
                />${Noun} ${id}</label
              >`,
          },
          {
            title: "Time",
            unit: "UTC",
            minor: true,
            cell: timeOf,
          },
          all.some(({ heightM }) => heightM !== undefined) && {
            title: "Height",
            unit: "m",
            numeric: true,
            cell: ({ heightM }) => number(heightM, 0),
          },
          all.some(({ distanceM }) => distanceM !== undefined) && {
            title: "Downwind",
            unit: "m",
            numeric: true,
            minor: true,
            cell: ({ distanceM }) => number(distanceM, 0),
          },
          { title: "Use", cell: ({ use }) => use },
        ])}
        ${
          unusedRows.length > 0
            ? disclosure(
                `Not used by the method: ${count(unusedRows.length, noun)}`,
                table(`${Noun}s not used`, unusedRows, [
                  { title: Noun, cell: ({ id }) => id },
                  { title: "Time", unit: "UTC", cell: timeOf },
                  { title: "Why", cell: ({ use }) => use },
                ]),
              )
            : nothing
        }
        ${problemNotice(task.problem)}
        <div class="row screen-only">
          ${leftOut.size !== before.length || before.some((id) => !leftOut.has(id)) ? taskButton("Run again", task, runAgain, "primary") : html`<button disabled>Run again</button>`}
          <span class="small soft">Tick the ${noun}s to leave out of a new run. ${effect}</span>
        </div>
      `,
    );
}

/** @param {Partial<Pass>} pass */
const timeOf = ({ start, end }) => (start && end ? `${clock(start, true)} to ${clock(end, true)}` : "");
