import { html } from "../ui/lit.js";

/** @type {(text: string, take: (file: File) => void, look: string) => unknown} */
export function fileButton(text, take, look) {
  /** @param {Event & { target: HTMLInputElement }} event */
  function change({ target }) {
    const file = target.files?.[0];
    target.value = "";
    if (file) take(file);
  }
  return html`<label class="button ${look}">${text}<input class="unseen" type="file" @change=${change} /></label>`;
}

/** @type {(take: (file: File) => void) => unknown} */
export const dropZone = (take) => html`
  <div class="drop stack">
    <strong>Drop a file here</strong>
    ${fileButton("Choose a file", take, "primary")}
    <p class="small soft">
      As the instrument or the mine saved it: text, CSV, Excel, ICARTT, GPX or NetCDF, also in a zip.<br />
      You see what was understood before anything is stored.
    </p>
  </div>
`;

/**
 * Takes files that are dropped anywhere on the page, which the browser would otherwise leave to show them.
 *
 * @type {(take: (files: File[]) => void, signal: AbortSignal) => void}
 */
export function acceptDrops(take, signal) {
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    /** @param {DragEvent} event */
    const react = (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.querySelector(".drop")?.classList.toggle("over", type === "dragover");
      if (type === "drop") take([...event.dataTransfer.files]);
    };
    addEventListener(type, react, { signal });
  }
}
