import { getAll, route } from "../api/client.js";
import { datasetName, isSimulated } from "../datasets/vocabulary.js";
import { href } from "../shell/address.js";
import { lookUpSources } from "../sources/lookup.js";
import { time } from "../ui/format.js";
import { pagedList } from "../ui/lists.js";
import { html } from "../ui/lit.js";
import { empty, heading, simulatedMark } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { methodName, statusMark } from "./names.js";

/** @type {import("../shell/router.js").Page} */
export default async function jobsPage(context) {
  /** @type {[{ items: import("./types.js").Job[], more: () => unknown }, import("../sources/lookup.js").Sources, import("../datasets/types.js").Dataset[]]} */
  const [list, sources, datasets] = await Promise.all([
    pagedList(context, "/jobs"),
    lookUpSources("all", context.signal),
    getAll("/datasets", {}, context.signal),
  ]);
  /** @param {import("./types.js").Job} job */
  function subject(job) {
    const data = datasets.filter(({ id }) => job.datasets.includes(id));
    const simulated = sources.anySimulated(job.sources) || data.some(isSimulated);
    return html`${sources.names(job.sources) || data.slice(0, 1).map(datasetName)} ${simulatedMark(simulated)}`;
  }
  const run = html`<a class="button primary" href=${href("/jobs/new")}>Run a method</a>`;
  const jobs = () =>
    table("Jobs", list.items, [
      { title: "Method", cell: (job) => html`<a href=${href(route`/jobs/${job.id}`)}>${methodName(job.method)}</a>` },
      {
        title: "Of",
        prose: true,
        cell: subject,
      },
      { title: "By", minor: true, cell: (job) => job.owner },
      { title: "Started", minor: true, cell: (job) => html`<span class="nowrap">${time(job.submittedAt)}</span>` },
      { title: "Status", cell: statusMark },
    ]);
  return () => html`
    ${heading("Jobs", { lead: "Runs of a method, newest first. Open one for its result.", actions: list.items.length > 0 && run })}
    <section class="panel">
      ${list.items.length > 0 ? [jobs(), list.more()] : empty("No jobs yet", "A job turns uploaded measurements into an emission rate.", run)}
    </section>
  `;
}
