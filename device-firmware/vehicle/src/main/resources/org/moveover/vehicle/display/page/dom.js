/**
 * The one element that a selector finds.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function find(parent, selector, type) {
  const element = parent.querySelector(selector);
  if (!(element instanceof type)) {
    throw new Error(`The page has no ${selector}`);
  }
  return element;
}

/**
 * A copy of a template's element.
 * @param {string} id
 */
export function copyOf(id) {
  const { content } = find(document, `#${id}`, HTMLTemplateElement);
  return document.importNode(find(content, "*", Element), true);
}

/**
 * Sets a text only if it differs, so that a screen reader does not repeat it.
 * @param {Element} element
 * @param {string} text
 */
export function write(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}
