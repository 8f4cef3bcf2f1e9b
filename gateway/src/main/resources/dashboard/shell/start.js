import { heading } from "../ui/parts.js";

/** @type {import("./router.js").Page} */
export default function startPage() {
  return () =>
    heading("Does this mine emit what it reports?", {
      lead: "Firedamp sets measured methane emissions against reported ones, and tells how sure that is.",
    });
}
