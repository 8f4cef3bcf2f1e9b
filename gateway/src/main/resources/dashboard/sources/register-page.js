import { html, nothing } from "../ui/lit.js";
import { heading, notice } from "../ui/parts.js";
import { registration } from "./registration.js";

/** @type {import("../shell/router.js").Page} Where a partner's request leads an admin. */
export default function registerPage(context) {
  /** @type {import("../api/types.js").Source | null} */
  let registered = null;
  const form = registration(
    context,
    { needsPosition: false, values: context.query, bare: true },
    (source) => (registered = source),
  );
  return () => html`
    ${heading("Register a shaft", { lead: "A method needs the shaft's position. Check it before you register it." })}
    ${registered ? notice("good", `${registered.name} is registered`, `Its id is ${registered.id}.`) : nothing}
    <section class="panel">${form()}</section>
  `;
}
