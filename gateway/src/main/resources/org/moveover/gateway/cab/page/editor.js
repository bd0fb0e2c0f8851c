/** @import { Lane, Layout } from "./gateway.js" */
import { byId, dialog, say } from "./elements.js";
import { command } from "./gateway.js";
import { drawStrip } from "./strip.js";

const MAX_LANES = 12;
const editor = dialog("editor");
const types = byId("types").querySelectorAll("button");

/** @type {Layout} */
let draft;

types.forEach((type) => (type.onclick = () => show({ ...draft, roadType: type.value })));
byId("fewer").onclick = () => recount(draft.lanes - 1);
byId("more").onclick = () => recount(draft.lanes + 1);
byId("cancel").onclick = () => editor.close();
byId("broadcast").onclick = async () => {
  const refusal = await command("declare", draft);
  say({ "editor-refusal": refusal });
  if (!refusal) {
    editor.close();
  }
};

/**
 * Opens a draft, which no update from the gateway touches.
 * @param {Layout} layout
 * @param {string} title
 */
export function edit(layout, title) {
  say({ "editor-title": title, "editor-refusal": "" });
  show(layout);
  editor.showModal();
}

/** @param {Layout} layout */
function show(layout) {
  draft = layout;
  types.forEach((type) => (type.ariaPressed = String(type.value === draft.roadType)));
  say({ count: `${draft.lanes} ${draft.lanes === 1 ? "lane" : "lanes"} this way` });
  byId("fewer").toggleAttribute("disabled", draft.lanes === 1);
  byId("more").toggleAttribute("disabled", draft.lanes === MAX_LANES);
  drawStrip(byId("closures"), draft, toggle);
}

/** @param {Lane} lane */
function toggle(lane) {
  const others = draft.closed.filter((closed) => closed !== lane);
  show({ ...draft, closed: others.length < draft.closed.length ? others : [...others, lane] });
}

/** @param {number} lanes */
function recount(lanes) {
  const closed = draft.closed.filter((lane) => typeof lane !== "number" || lane <= lanes);
  show({ roadType: draft.roadType, lanes, closed });
}
