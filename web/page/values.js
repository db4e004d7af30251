// This module converts between the values that a case holds and the text that a field shows, as
// each key's schema directs.

/** @typedef {import('./engine.js').Json} Json */

const BARE_NUMBER = /^[-+]?(\d+[.,]?\d*|\.\d+)(e[-+]?\d+)?$/i;

/**
 * @param {unknown} value
 * @returns {value is Json}
 */
export function isSection(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * @param {Json} root
 * @param {string[]} path
 */
export function valueAt(root, path) {
  return path.reduce((/** @type {any} */ at, key) => (isSection(at) ? at[key] : undefined), root);
}

/**
 * Sets the value at a path. An undefined value removes the key, and any section that this leaves empty.
 * @param {Json} root
 * @param {string[]} path
 * @param {unknown} value
 */
export function setAt(root, [key, ...rest], value) {
  if (rest.length > 0) {
    if (!isSection(root[key])) root[key] = {};
    setAt(root[key], rest, value);
  } else {
    root[key] = value;
  }
  if (root[key] === undefined || (rest.length > 0 && Object.keys(root[key]).length === 0)) delete root[key];
}

/**
 * Returns the forms that a key's value may take, other than null.
 * @param {Json} schema
 * @returns {Json[]}
 */
export function formsOf(schema) {
  return (schema.type || schema.enum ? [schema] : schema.anyOf).filter((/** @type {Json} */ form) => form.type !== 'null');
}

/**
 * @param {Json} schema
 * @param {string} type
 */
export function formOfType(schema, type) {
  return formsOf(schema).find((form) => [form.type].flat().includes(type));
}

/**
 * Returns true if the schema declares a key at this path.
 * @param {Json} schema
 * @param {string[]} path
 * @returns {boolean}
 */
export function declares(schema, [key, ...rest]) {
  const keys = (formOfType(schema, 'object') || {}).properties || {};
  return Object.keys(keys).includes(key) && (rest.length === 0 || declares(keys[key], rest));
}

/**
 * Returns the form of one plain value, or of one item of a list.
 * @param {Json} schema
 * @returns {Json}
 */
export function plainForm(schema) {
  const [first] = formsOf(schema);
  return first.items || first;
}

/**
 * @param {Json} schema
 * @param {string} system The system of units is "si" or "us".
 */
export function unitOf(schema, system) {
  return (plainForm(schema)['x-units'] || {})[system] || '';
}

/**
 * Converts a number from the engine's units to text in the chosen system of units.
 * @param {number} number
 * @param {Json} schema
 * @param {string} system
 */
export function withUnit(number, schema, system, digits = 7) {
  const [factor, offset] = (plainForm(schema)['x-in-bare-units'] || {})[system] || [1, 0];
  return `${Number(((number - offset) / factor).toPrecision(digits))} ${unitOf(schema, system)}`.trim();
}

/**
 * @param {unknown} value
 * @param {Json} schema
 * @param {string} system
 * @returns {string}
 */
export function textOf(value, schema, system) {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number') return withUnit(value, schema, system);
  if (Array.isArray(value) && !value.some(isSection)) {
    return value.length === 0 ? '[]' : value.map((each) => textOf(each, schema, system)).join('; ');
  }
  if (isSection(value) && Object.keys(value).every((key) => key === 'min' || key === 'max')) {
    return `${textOf(value.min, schema, system)} to ${textOf(value.max, schema, system)}`.trim();
  }
  if (Array.isArray(value)) return `[${value.map((row) => JSON.stringify(row)).join(',\n')}]`;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/**
 * Reads one typed value. A number with no unit takes the unit that the field shows.
 * @param {string} typed
 * @param {Json} schema
 * @param {string} system
 */
function plainValue(typed, schema, system) {
  const words = typed.trim();
  if (words === '') return undefined;
  if (!BARE_NUMBER.test(words) || !plainForm(schema)['x-dimension']) return words;
  const unit = unitOf(schema, system);
  if (unit) return `${words} ${unit}`;
  return Number.isFinite(Number(words)) ? Number(words) : words;
}

/**
 * Converts a field's text to a value of the case. Text that cannot be read here is passed on as it
 * is, so that the engine can say what is wrong.
 * @param {string} typed
 * @param {Json} schema
 * @param {string} system
 * @returns {unknown}
 */
export function valueOf(typed, schema, system) {
  const words = typed.trim();
  if (words === '') return undefined;
  const list = formOfType(schema, 'array');
  const section = formOfType(schema, 'object');
  if ((list || section) && /^[[{]/.test(words)) {
    try {
      return JSON.parse(words);
    } catch (error) {
      return words;
    }
  }
  if (list && list.items.properties) return typed;
  const ends = ` ${words} `.split(' to ');
  if (section && section.properties.min && ends.length === 2) {
    return { min: plainValue(ends[0], schema, system), max: plainValue(ends[1], schema, system) };
  }
  if (list && (words.includes(';') || formsOf(schema).length === 1)) {
    return words.split(';').map((each) => plainValue(each, schema, system)).filter((each) => each !== undefined);
  }
  return plainValue(words, schema, system);
}
