// This module shows the engine's answers: the advice, the Pareto front, and the report of one
// design.

import { button, download, list, make, parsedReport, part, say } from './dom.js';

/**
 * @typedef {import('./engine.js').Json} Json
 * @typedef {object} Shown
 * @property {string} command
 * @property {Json} options
 * @property {Json} case This is the case as it was sent, without its design.
 * @property {import('./engine.js').Answer} answer
 */

/**
 * @param {string} id
 * @param {string} html
 */
function showReport(id, html) {
  const report = parsedReport(html);
  part(id).replaceChildren(...report.main.children);
  wireReport(part(id));
  return report;
}

/**
 * @param {string} id
 * @param {Shown} shown
 */
function offerFiles(id, { answer, command }) {
  const stem = `${JSON.parse(answer.json).name} ${command === 'pareto' ? 'front' : 'result'}`;
  part(id).replaceChildren(
    button('Save result', () => download(stem, 'json', answer.json)),
    button('HTML', () => download(stem, 'html', answer.html)),
    button('xlsx', () => download(stem, 'xlsx', Uint8Array.from(atob(answer.xlsx), (letter) => letter.charCodeAt(0)))),
    button('CSV', () => download(stem, 'csv', answer.csv)));
}

/**
 * Returns the best design, its runners-up, and the best of each other exchanger type.
 * @param {Json} result
 * @returns {Json[]}
 */
function rivalsIn(result) {
  const all = [result, ...(result.alternatives || []), ...(result.kinds || [])].filter((each) => each.design);
  const designs = all.map((each) => JSON.stringify(each.design));
  return all.filter((_, index) => designs.indexOf(designs[index]) === index);
}

/**
 * Shows the answer to the last search: its list of designs, its front or its advice.
 * @param {Shown | undefined} study
 * @param {object} actions
 * @param {(changes: Json[]) => void} actions.apply This applies the changes of a remedy.
 * @param {(design: Json | null) => void} actions.pick This shows a design, or the search's own report if given null.
 */
export function showStudy(study, { apply, pick }) {
  const result = study ? JSON.parse(study.answer.json) : {};
  const failed = Boolean(study && study.answer.trouble);
  part('advice').hidden = !failed;
  part('front').hidden = !result.front || failed;
  part('front-report').replaceChildren();
  const rivals = rivalsIn(result);
  list('rivals').hidden = rivals.length < 2;
  const extra = (/** @type {Json} */ each) => 100 * (each.objectives[result.objective] / result.objectives[result.objective] - 1);
  const against = (/** @type {Json} */ each) =>
    `${Math.abs(extra(each)).toFixed(1)} % ${extra(each) < 0 ? 'less, but further from shop practice' : 'more'}`;
  list('rivals').replaceChildren(...rivals.map((each, index) =>
    make('option', {}, `${index === 0 ? 'Best' : against(each)}: ${each.summary}`)));
  list('rivals').onchange = () => pick(list('rivals').selectedIndex === 0 ? null : rivals[list('rivals').selectedIndex].design);
  if (!study) return;
  if (failed) {
    say('trouble', study.answer.trouble.charAt(0).toUpperCase() + study.answer.trouble.slice(1));
    // The JSON words the remedies in SI. The report's last list of notes has them in the reader's
    // units, and in the same order.
    const notes = parsedReport(study.answer.html).main.querySelectorAll('section:not(.warnings) > ul:not(.legend)');
    const worded = [...notes].slice(-1).flatMap((items) => [...items.children].map((item) => item.textContent));
    part('remedies').replaceChildren(...((result.nearest || result).relaxations || []).map(
      (/** @type {Json} */ remedy, /** @type {number} */ index) =>
        button(`Apply: ${worded[index] || remedy.advice}`, () => apply(remedy.changes))));
  } else if (result.front) {
    showReport('front-report', study.answer.html);
    offerFiles('front-files', study);
    list('choices').addEventListener('change', () => pick(result.front[Number(list('choices').value)].design));
  }
}

/**
 * Marks the design in view among those of the search, or none if it has been edited.
 * @param {Shown | undefined} study
 * @param {Json} design
 */
function markChosen(study, design) {
  const result = study ? JSON.parse(study.answer.json) : {};
  const isInView = (/** @type {Json} */ each) => JSON.stringify(each.design) === JSON.stringify(design);
  const rival = rivalsIn(result).findIndex(isInView);
  for (const option of list('rivals').querySelectorAll('[disabled]')) option.remove();
  if (rival < 0) list('rivals').append(make('option', { disabled: '' }, 'Your own geometry'));
  list('rivals').selectedIndex = rival < 0 ? list('rivals').length - 1 : rival;
  const point = (result.front || []).findIndex(isInView);
  if (point >= 0 && Number(list('choices').value) !== point) {
    list('choices').value = String(point);
    list('choices').dispatchEvent(new Event('change'));
  }
}

/**
 * Shows the report of one design.
 * @param {Shown | undefined} shown
 * @param {Shown | undefined} study
 */
export function showDesign(shown, study) {
  part('result').hidden = !shown;
  if (!shown) return;
  const { subtitle, verdict } = showReport('report', shown.answer.html);
  const result = JSON.parse(shown.answer.json);
  const spare = result.outlets_predicted ? '' : ` Overdesign ${(100 * result.overdesign).toFixed(1)} %.`;
  say('result-title', subtitle);
  say('editor-words', verdict + spare, !result.feasible);
  offerFiles('result-files', shown);
  markChosen(study, result.design);
}
