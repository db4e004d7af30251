// This module shows the geometry of the design in view as editable fields.

import { make, part } from './dom.js';
import { Form } from './form.js';
import { textOf } from './values.js';

/** @typedef {import('./engine.js').Json} Json */

export class Editor {
  /**
   * @param {Json} schema This is the schema of a case's `design`.
   * @param {() => string} system
   * @param {(design: Json) => void} changed
   */
  constructor(schema, system, changed) {
    this.schema = schema;
    this.system = system;
    this.changed = changed;
    this.form = this.formFor({}, {});
  }

  /**
   * @param {Json} design
   * @param {Json} keys These are the design keys of the exchanger type.
   */
  formFor(design, keys) {
    const draft = { design: { ...design } };
    return new Form({
      root: () => draft,
      system: this.system,
      changed: ([, key]) => {
        // Values that followed from the old value are removed, so that the engine derives them
        // again.
        for (const outdated of draft.design && key in draft.design ? keys[key].outdates : []) {
          if (outdated !== 'tube_count' || 'table_option' in design || key === 'shell_diameter') delete draft.design[outdated];
        }
        this.form.refresh();
        this.changed(draft.design || {});
      },
    });
  }

  /** @param {Json} rating This is the JSON result of a rating or a search. */
  open(rating) {
    const keys = this.schema['x-kinds'][rating.exchanger];
    const form = this.formFor(rating.design, keys);
    this.form = form;
    /** @param {boolean} areStated */
    const fields = (areStated) => Object.keys(keys).filter((key) => key in rating.design === areStated).map((key) =>
      form.field(['design', key], this.schema.properties[key], { label: keys[key].title, isPlain: true }));
    part('geometry').replaceChildren(...fields(true), form.fold('design', 'More', 'Clearances, metals, and the keys of a drawing',
      () => make('div', { class: 'fields' }, ...fields(false))));
  }

  /**
   * Shows in grey what the engine supplied for the fields that are empty.
   * @param {Json} rating
   */
  showRated(rating) {
    this.form.clearError();
    this.form.supplied = Object.fromEntries(Object.entries(rating.design).map(([key, value]) =>
      [`design.${key}`, textOf(value, this.schema.properties[key], this.system())]));
    this.form.refresh();
  }
}
