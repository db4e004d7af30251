// This module shows the top of the datasheet: the two streams, their heat balance, and the folds
// that hold all the other keys.

import { button, make, parsedReport, part, say, titled } from './dom.js';
import { Lane, run } from './engine.js';
import { Form } from './form.js';
import { declares, formOfType, isSection, setAt, valueAt, withUnit } from './values.js';

/** @typedef {import('./engine.js').Json} Json */

const SIDES = ['hot', 'cold'];
const ROWS = {
  name: 'Name',
  fluid: 'Fluid',
  mass_flow: 'Flow',
  inlet_temperature: 'Inlet temperature',
  outlet_temperature: 'Outlet temperature',
  pressure: 'Pressure',
  fouling: 'Fouling',
  max_pressure_drop: 'Allowed drop',
};
/** Each of these keys defines the whole fluid, so setting one removes the others. */
const SOURCES = ['name', 'table', 'heat_curve', 'api_gravity', 'specific_gravity'];
/** These keys mark a network or a cooling file, which needs another command and not a key removed. */
const PLANT_KEYS = ['streams', 'water'];

export class Duty {
  /**
   * @param {Json} schema
   * @param {import('./form.js').Source} source
   */
  constructor(schema, source) {
    this.schema = schema;
    this.source = source;
    this.form = new Form(source);
    this.lane = new Lane();
    const { form } = this;
    const keys = schema.properties;
    part('heading').append(form.field(['name'], keys.name, { label: 'Service', isPlain: true }),
      form.field(['duty'], keys.duty, { isPlain: true }));
    part('streams').append(make('span', { class: 'corner' }),
      ...SIDES.map((side) => make('span', { class: side }, `${titled(side)} stream`)));
    for (const [key, words] of Object.entries(ROWS)) {
      part('streams').append(make('span', { class: 'row', 'aria-hidden': 'true' }, words), ...SIDES.map((side) =>
        form.field([side, key], keys[side].properties[key], {
          label: `${titled(side)} ${words.toLowerCase()}`,
          isPlain: true,
          ...(key === 'fluid' ? this.fluidName(side) : {}),
        })));
    }
    const folds = Object.fromEntries(SIDES.map((side) => [side, [
      form.fold(side, `${titled(side)} stream`, 'Vapour fractions, design conditions, properties or a table',
        () => form.section([side], keys[side], { fluid: [this.fluidFold(side)] }))]]));
    part('rest').append(form.section([], schema, { ...folds, $schema: [], version: [], basis_file: [], design: [] }));
  }

  /**
   * Returns the accessors for a fluid's name. Typing a name replaces the whole fluid, unless it is a
   * section that has a name already.
   * @param {string} side
   */
  fluidName(side) {
    const fluid = () => valueAt(this.source.root(), [side, 'fluid']);
    return {
      read: () => (isSection(fluid()) ? fluid().name : Array.isArray(fluid()) ? '' : fluid()),
      /** @param {unknown} name */
      write: (name) => setAt(this.source.root(),
        isSection(fluid()) && fluid().name ? [side, 'fluid', 'name'] : [side, 'fluid'], name),
    };
  }

  /** @param {string} side */
  fluidFold(side) {
    const schema = /** @type {Json} */ (formOfType(this.schema.properties[side].properties.fluid, 'object'));
    /** Returns the fluid as a section. A bare name or list of rows is short for a section with that one key. */
    const whole = () => {
      const fluid = valueAt(this.source.root(), [side, 'fluid']);
      return isSection(fluid) || !fluid ? fluid || {} : { [Array.isArray(fluid) ? 'table' : 'name']: fluid };
    };
    /** @param {string} key */
    const fieldFor = (key) => this.form.field([side, 'fluid', key], schema.properties[key], {
      read: () => whole()[key],
      write: (value) => {
        const fluid = whole();
        if (value !== undefined && SOURCES.includes(key)) for (const other of SOURCES) delete fluid[other];
        // A new table discards the earlier fluid's constant properties, which would override its
        // columns.
        setAt(this.source.root(), [side, 'fluid'], key === 'table' && value !== undefined && !whole().table ? {} : fluid);
        setAt(this.source.root(), [side, 'fluid', key], value);
      },
    });
    return this.form.fold(`${side}.fluid`, 'Fluid', 'Constant properties, a petroleum gravity, or a pasted table', () =>
      this.form.section([side, 'fluid'], schema, Object.fromEntries(Object.keys(schema.properties)
        .filter((key) => !schema.properties[key].properties)
        .map((key) => [key, key === 'name' ? [] : [fieldFor(key)]]))));
  }

  /** @param {Json} [balance] */
  showSupplied(balance) {
    const keys = this.schema.properties;
    /** @type {Json} */
    const supplied = {};
    for (const side of SIDES) {
      const fluid = valueAt(this.source.root(), [side, 'fluid']);
      supplied[`${side}.fluid`] = !fluid || typeof fluid === 'string' || fluid.name ? 'by name'
        : Array.isArray(fluid) || fluid.table || fluid.heat_curve ? 'from its table' : 'from its properties';
      for (const key of balance ? ['mass_flow', 'inlet_temperature', 'outlet_temperature'] : []) {
        const number = valueAt(balance || {}, [side, key === 'mass_flow' ? key : `${key}_degC`]);
        supplied[`${side}.${key}`] = withUnit(number, keys[side].properties[key], this.source.system(), 4);
      }
    }
    if (balance) supplied.duty = withUnit(balance.duty, keys.duty, this.source.system(), 4);
    this.form.supplied = supplied;
    this.form.refresh();
  }

  /**
   * Adds a button that removes a refused key if the schema does not declare it, because the form
   * then has no field in which to correct it.
   * @param {string} field
   */
  offerToRemove(field) {
    const path = field.split('.');
    if (declares(this.schema, path) || PLANT_KEYS.includes(field)) return;
    if (valueAt(this.source.root(), path) === undefined) return;
    part('balance-words').append(' ', button('Remove that key', () => {
      setAt(this.source.root(), path, undefined);
      this.source.changed(path);
    }));
  }

  /** Closes the heat balance once typing has paused. */
  update(delay = 0) {
    const root = this.source.root();
    const isPrediction = root.design && !root.duty && SIDES.every((side) => !valueAt(root, [side, 'outlet_temperature']));
    this.form.refresh();
    return this.lane.start(async (signal) => {
      const answer = await run({
        command: 'balance', input: JSON.stringify(root), options: { units: this.source.system() }, formats: ['json', 'html'],
      }, signal);
      const { main, verdict } = parsedReport(answer.html);
      this.form.clearError();
      this.showSupplied(JSON.parse(answer.json));
      say('balance-words', verdict);
      part('balance-chart').replaceChildren(...main.querySelectorAll('.chart, .legend, .warnings'));
      part('balance-chart').classList.remove('outdated');
    }, (refusal) => {
      this.showSupplied();
      part('balance-chart').classList.add('outdated');
      if (isPrediction && refusal.field.includes(',')) {
        this.form.clearError();
        say('balance-words', 'With no outlets stated, rating the design predicts them.');
      } else {
        this.form.showError(refusal);
        say('balance-words', refusal.message, true);
        this.offerToRemove(refusal.field);
      }
    }, delay);
  }
}
