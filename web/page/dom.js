// Elements are built, never parsed from text, so that what a user types stays text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @param {string} words
 * @param {() => unknown} action
 */
export function button(words, action) {
  const made = make('button', { type: 'button' }, words);
  made.addEventListener('click', action);
  return made;
}

/** @param {string} id */
export function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
export function list(id) {
  return /** @type {HTMLSelectElement} */ (part(id));
}

/**
 * @param {string} id
 * @param {string} words
 */
export function say(id, words, isBad = false) {
  part(id).textContent = words;
  part(id).classList.toggle('bad-news', isBad);
}

/**
 * Turns a key into a title, so carbon_steel becomes "Carbon steel".
 * @param {string} key
 */
export function titled(key) {
  return key.charAt(0).toUpperCase() + key.slice(1).replace(/_/g, ' ');
}

/**
 * Parses an HTML report. This is safe, because the engine has escaped all the text in it.
 * @param {string} html
 */
export function parsedReport(html) {
  const page = new DOMParser().parseFromString(html, 'text/html');
  /** @param {string} selector */
  const words = (selector) => (page.querySelector(selector) || make('p')).textContent || '';
  return {
    main: /** @type {HTMLElement} */ (page.querySelector('main')),
    subtitle: words('header p'),
    verdict: words('.verdict'),
  };
}

/**
 * @param {string} stem
 * @param {string} extension
 * @param {BlobPart} contents
 */
export function download(stem, extension, contents) {
  const href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  const name = stem.replace(/[^\p{L}\p{N}]+/gu, '_').replace(/^_|_$/g, '') || 'case';
  make('a', { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
