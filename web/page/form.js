// This module makes form fields from the schema, so that a new key needs no code here.

import { make, titled } from './dom.js';
import { formOfType, formsOf, isSection, plainForm, setAt, textOf, unitOf, valueAt, valueOf } from './values.js';

/**
 * @typedef {import('./engine.js').Json} Json
 * @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control
 * @typedef {object} Source A Source is the data that a form edits.
 * @property {() => Json} root
 * @property {() => string} system
 * @property {(path: string[]) => void} changed
 */

let controlsMade = 0;

/** @param {Json} schema */
function controlFor(schema) {
  const forms = formsOf(schema);
  if (forms.length === 1 && (forms[0].enum || formOfType(schema, 'boolean'))) {
    const options = forms[0].enum
      ? forms[0].enum.filter(Boolean).map((/** @type {string} */ word) => [word, word.replace(/_/g, ' ')])
      : [['true', 'yes'], ['false', 'no']];
    return make('select', {}, make('option', { value: '' }),
      ...options.map((/** @type {string[]} */ [value, words]) => make('option', { value }, words)));
  }
  const list = formOfType(schema, 'array');
  return list && list.items.properties && !forms[0].examples
    ? make('textarea', { rows: '5', spellcheck: 'false' })
    : make('input', { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' });
}

/**
 * Returns a hint on how to type a table, a list or a range.
 * @param {Json} schema
 */
function hintFor(schema) {
  const list = formOfType(schema, 'array');
  const section = formOfType(schema, 'object');
  if (list && list.items.properties) return 'Paste a table, with its titles and units.';
  return [list ? 'A list: a; b.' : '', section && section.properties.min ? 'A range: a to b.' : ''].join(' ');
}

export class Form {
  /** @param {Source} source */
  constructor(source) {
    this.source = source;
    /** @type {Map<string, {control: Control, show: () => void}>} */
    this.fields = new Map();
    /** @type {Map<string, () => void>} Each fold has a function here that opens it. */
    this.openers = new Map();
    /** @type {Json} A field shows this text in grey, in place of its default. The keys are dotted. */
    this.supplied = {};
    this.error = make('p', { class: 'error', role: 'alert', id: `error-${controlsMade++}` });
  }

  /**
   * @param {string[]} path
   * @param {Json} schema
   * @param {object} [how]
   * @param {string} [how.label]
   * @param {boolean} [how.isPlain] A plain field has no caption under it.
   * @param {() => unknown} [how.read]
   * @param {(value: unknown) => void} [how.write]
   */
  field(path, schema, how = {}) {
    const { label = titled(path[path.length - 1]), isPlain = false, read, write } = how;
    const { source } = this;
    const key = path.join('.');
    const control = controlFor(schema);
    const id = `field-${controlsMade++}`;
    Object.assign(control, { id, name: key, title: schema.description || '' });
    const made = make('div', { class: control instanceof HTMLTextAreaElement ? 'field long' : 'field' },
      make('label', { for: id }, label), control);
    const suggested = formsOf(schema).flatMap((form) => form.examples || form.enum || []).filter(Boolean);
    if (control instanceof HTMLInputElement && suggested.length > 0) {
      control.setAttribute('list', `${id}-list`);
      made.append(make('datalist', { id: `${id}-list` }, ...suggested.map((value) => make('option', { value }))));
    }
    const about = schema.description && schema.description !== label ? `${schema.description}.` : '';
    if (!isPlain) made.append(make('p', { class: 'caption' }, `${about} ${hintFor(schema)}`.trim()));

    const show = () => {
      const system = source.system();
      const usual = this.supplied[key] || textOf(schema.default, schema, system);
      const words = textOf(read ? read() : valueAt(source.root(), path), schema, system);
      if (control instanceof HTMLSelectElement) {
        control.options[0].text = usual ? `(${{ true: 'yes', false: 'no' }[String(usual)] || usual.replace(/_/g, ' ')})` : '';
        // A file may spell a word in its own way, so that spelling is added as an option.
        if (![...control.options].some((option) => option.value === words)) control.add(new Option(words, words));
      } else {
        control.placeholder = control instanceof HTMLTextAreaElement ? '' : usual || unitOf(schema, system);
      }
      if (control !== document.activeElement || control instanceof HTMLSelectElement) control.value = words;
    };
    control.addEventListener('input', () => {
      const isFlag = [plainForm(schema).type].flat().includes('boolean') && control.value !== '';
      const value = isFlag ? control.value === 'true' : valueOf(control.value, schema, source.system());
      if (write) write(value);
      else setAt(source.root(), path, value);
      source.changed(path);
    });
    control.addEventListener('blur', show);
    this.fields.set(key, { control, show });
    show();
    return made;
  }

  /**
   * Returns a collapsible section, which is filled when it is first opened.
   * @param {string} key
   * @param {string} title
   * @param {string} about
   * @param {() => HTMLElement} contents
   */
  fold(key, title, about, contents) {
    const made = make('details', { 'data-key': key }, make('summary', {}, title, make('span', { class: 'caption' }, about)));
    const fill = () => {
      if (made.children.length === 1) made.append(contents());
    };
    made.addEventListener('toggle', fill);
    this.openers.set(key, () => {
      fill();
      made.open = true;
    });
    return made;
  }

  /**
   * Returns a field for each key of a section that has none yet, followed by a fold for each subsection.
   * @param {string[]} path
   * @param {Json} schema
   * @param {Record<string, HTMLElement[]>} [own] These elements replace the fields of the keys that they name.
   * @returns {HTMLElement}
   */
  section(path, schema, own = {}) {
    const made = Object.entries(schema.properties).flatMap(([key, child]) => {
      const inner = [...path, key];
      if (own[key]) return own[key];
      if (this.fields.has(inner.join('.'))) return [];
      if (!child.properties) return [this.field(inner, child)];
      return [this.fold(inner.join('.'), titled(key), child.description || '', () => this.section(inner, child))];
    });
    const isFold = (/** @type {HTMLElement} */ each) => each instanceof HTMLDetailsElement;
    return make('div', { class: 'fields' }, ...made.filter((each) => !isFold(each)), ...made.filter(isFold));
  }

  /** Shows what the source now holds, but leaves alone what is being typed. */
  refresh() {
    for (const { show } of this.fields.values()) show();
  }

  clearError() {
    this.error.remove();
    for (const { control } of this.fields.values()) {
      control.removeAttribute('aria-invalid');
      control.removeAttribute('aria-describedby');
    }
  }

  /**
   * Shows the broken rule under its field, and opens the folds around that field.
   * @param {import('./engine.js').Refusal} refusal
   * @returns {boolean} The result is false if this form has no such field.
   */
  showError(refusal) {
    this.clearError();
    const path = refusal.field.split(', ')[0].replace(/\[.*/, '').split('.');
    const keys = path.map((_, index) => path.slice(0, index + 1).join('.'));
    if (!this.fields.has(keys[keys.length - 1])) {
      for (const key of keys) (this.openers.get(key) || (() => {}))();
    }
    const key = keys.reverse().find((each) => this.fields.has(each));
    const found = this.fields.get(key || '');
    if (!found) return false;
    const { control } = found;
    for (let fold = control.closest('details'); fold; fold = (fold.parentElement || fold).closest('details')) fold.open = true;
    this.error.textContent = key === refusal.field && !isSection(valueAt(this.source.root(), path))
      ? refusal.rule.charAt(0).toUpperCase() + refusal.rule.slice(1) : refusal.message;
    control.after(this.error);
    control.setAttribute('aria-invalid', 'true');
    control.setAttribute('aria-describedby', this.error.id);
    return true;
  }
}
