// This module shows kept designs side by side. Each design's figures are taken from its report, in
// the units that it was kept in.

import { button, make, parsedReport, part } from './dom.js';
import { recall, remember } from './store.js';

/** @typedef {import('./results.js').Shown} Shown */

/** These must match the row labels of the HTML report, which is where the figures are looked up. */
const FIGURES = ['Purchase cost', 'Total annual cost', 'Eco-indicator 99', 'Mass', 'Duty', 'Area', 'Overdesign',
  'U fouled', 'Pressure drop', 'Velocity'];

/** @param {Shown} shown */
function columnOf(shown) {
  const { main, subtitle } = parsedReport(shown.answer.html);
  const result = JSON.parse(shown.answer.json);
  const rows = [...main.querySelectorAll('tr')].map((row) => [...row.cells].map((cell) => cell.textContent || ''));
  const figures = FIGURES.map((label) => {
    const [, ...cells] = rows.find(([first]) => first === label) || [''];
    return `${cells.slice(0, -1).join(' / ')} ${cells.slice(-1)}`;
  });
  return { title: subtitle, cells: [result.name, result.feasible ? 'yes' : 'NO', ...figures, String(result.warnings.length)] };
}

export class Kept {
  /** @param {(shown: Shown) => void} reopen */
  constructor(reopen) {
    this.reopen = reopen;
    /** @type {Shown[]} */
    this.designs = [];
  }

  async restore() {
    this.designs = (await recall('kept')) || [];
    this.draw();
  }

  /** @param {Shown[]} designs */
  hold(designs) {
    this.designs = designs;
    remember('kept', designs);
    this.draw();
  }

  /** @param {Shown} shown */
  add(shown) {
    this.hold([...this.designs.filter((each) => each.answer.json !== shown.answer.json), shown]);
  }

  draw() {
    part('kept').hidden = this.designs.length === 0;
    const columns = this.designs.map(columnOf);
    const labels = ['Service', 'Meets every limit', ...FIGURES.map((label) =>
      (['Pressure drop', 'Velocity'].includes(label) ? `${label}, hot / cold` : label)), 'Warnings'];
    const actions = this.designs.map((shown) => make('td', {}, button('Show', () => this.reopen(shown)), ' ',
      button('Remove', () => this.hold(this.designs.filter((each) => each !== shown)))));
    part('kept-table').replaceChildren(make('table', {},
      make('tr', {}, make('td'), ...columns.map(({ title }) => make('th', { scope: 'col' }, title))),
      ...labels.map((label, row) => make('tr', {}, make('th', { scope: 'row' }, label),
        ...columns.map(({ cells }) => make('td', {}, cells[row])))),
      make('tr', {}, make('td'), ...actions)));
  }
}
