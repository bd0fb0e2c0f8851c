/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
export function dialog(id) {
  return /** @type {HTMLDialogElement} */ (byId(id));
}

/**
 * Sets texts by their elements' ids. One that is the same is left alone, or a screen reader would repeat it.
 * @param {Record<string, string>} texts
 */
export function say(texts) {
  for (const [id, text] of Object.entries(texts)) {
    if (byId(id).textContent !== text) {
      byId(id).textContent = text;
    }
  }
}
