// This module holds the page's state, and says what each control does to it.

import { download, list, make, part, say, titled } from './dom.js';
import { Duty } from './duty.js';
import { Editor } from './editor.js';
import { EVERY_FORMAT, Lane, Refusal, run } from './engine.js';
import { Kept } from './kept.js';
import { showDesign, showStudy } from './results.js';
import { recall, recallNow, remember, rememberNow } from './store.js';
import { isSection, setAt } from './values.js';

/**
 * @typedef {import('./engine.js').Json} Json
 * @typedef {import('./results.js').Shown} Shown
 */

const FIRST_EXAMPLE = 'toluene_cooler';
const TYPING_PAUSE = 200;

/** @param {Json} given */
function withoutDesign(given) {
  const copy = structuredClone(given);
  delete copy.design;
  return copy;
}

class Page {
  /** @param {Json} schema */
  constructor(schema) {
    /** @type {Json} The case includes the design in view, if there is one. */
    this.case = {};
    /** @type {Shown | undefined} This is the answer to the last search. */
    this.study = undefined;
    /** @type {Shown | undefined} This is the answer for the design in view. */
    this.shown = undefined;
    /** This is the case as an example or New left it. A case that still equals it holds none of the user's work. */
    this.fresh = '';
    this.searching = new Lane();
    this.rating = new Lane();
    const system = () => list('units').value;
    this.duty = new Duty(schema, { root: () => this.case, system, changed: () => this.caseChanged(TYPING_PAUSE) });
    this.editor = new Editor(schema.properties.design, system, (design) => this.rate(design, true));
    this.kept = new Kept((shown) => this.load({ case: JSON.parse(shown.answer.json).case, shown }));
  }

  caseChanged(delay = 0) {
    if (!rememberNow('case', this.case)) say('status', 'This browser cannot keep the case; save it before you leave.', true);
    this.markStale();
    return this.duty.update(delay);
  }

  markStale() {
    part('stale').hidden = !this.shown || JSON.stringify(this.shown.case) === JSON.stringify(withoutDesign(this.case));
  }

  /** @param {Refusal} refusal */
  refused(refusal) {
    this.duty.form.showError(refusal);
    say('status', refusal.message, true);
  }

  /**
   * @param {string} command
   * @param {Json} input
   * @param {Json} options
   * @param {AbortSignal} signal
   * @param {(done: number, total: number) => void} [progress]
   * @returns {Promise<Shown>}
   */
  async ask(command, input, options, signal, progress) {
    const sent = withoutDesign(input);
    const answer = await run({
      command, input: JSON.stringify(input), options: { ...options, units: list('units').value }, formats: EVERY_FORMAT,
    }, signal, progress);
    return { command, options, case: sent, answer };
  }

  /** @param {Shown | undefined} study */
  setStudy(study) {
    this.study = study;
    remember('study', study);
    showStudy(study, {
      apply: (changes) => {
        for (const { key, to } of changes) setAt(this.case, key.split('.'), to ?? undefined);
        this.caseChanged();
        if (study) this.search(study.command, study.options);
      },
      pick: (design) => (design ? this.rate(design) : this.setShown(study)),
    });
  }

  /** @param {Shown | undefined} shown */
  setShown(shown, isEdited = false) {
    const result = shown ? JSON.parse(shown.answer.json) : {};
    this.shown = result.design ? shown : undefined;
    remember('shown', this.shown);
    if (!isEdited) this.rating.cancel();
    if (this.shown) {
      this.case.design = result.design;
      if (!isEdited) this.editor.open(result);
      this.editor.showRated(result);
    }
    rememberNow('case', this.case);
    showDesign(this.shown, this.study);
    this.markStale();
  }

  /** @param {Json} design */
  rate(design, isEdited = false) {
    return this.rating.start(async (signal) => {
      const shown = await this.ask('rate', { ...this.case, design }, {}, signal);
      part('report').classList.remove('outdated');
      this.setShown(shown, isEdited);
    }, (refusal) => {
      if (!this.shown) return this.refused(refusal);
      if (!this.editor.form.showError(refusal)) this.refused(refusal);
      part('report').classList.add('outdated');
      return say('editor-words', refusal.message, true);
    }, isEdited ? TYPING_PAUSE : 0);
  }

  /**
   * @param {string} command
   * @param {Json} options
   */
  search(command, options = {}) {
    const bar = /** @type {HTMLProgressElement} */ (part('progress'));
    const start = Date.now();
    /** @type {(done: number, total: number) => void} */
    const progress = (done, total) => {
      if (total > 1 && done < total) Object.assign(bar, { max: total, value: done });
      else bar.removeAttribute('value');
      bar.title = `${Math.round((Date.now() - start) / 1000)} s`;
    };
    progress(0, 0);
    part('running').hidden = false;
    say('status', 'Searching...');
    return this.searching.start(async (signal) => {
      const study = await this.ask(command, withoutDesign(this.case), options, signal, progress);
      const { front, knee } = JSON.parse(study.answer.json);
      this.endSearch(study.answer.trouble ? 'No feasible design.' : 'Done.');
      // A design that was typed or opened is the user's own work, so it is saved before the search
      // replaces it.
      if (this.case.design && !this.study) await this.keepToGoBack();
      delete this.case.design;
      part('report').classList.remove('outdated');
      this.setStudy(study);
      this.setShown(study);
      if (front && front.length > 0) await this.rate(front[knee].design);
      part(study.answer.trouble ? 'advice' : front ? 'front' : 'result').scrollIntoView();
    }, (refusal) => {
      this.endSearch('');
      this.refused(refusal);
    });
  }

  /** @param {string} words */
  endSearch(words) {
    if (document.activeElement === part('cancel')) part('design').focus();
    part('running').hidden = true;
    say('status', words);
  }

  async keepToGoBack() {
    await remember('before', { case: this.case, study: this.study, shown: this.shown });
    part('undo').hidden = false;
  }

  /** @param {Json} given This is an example or an empty case. */
  async startFrom(given, canGoBack = true) {
    await this.load({ case: given }, canGoBack);
    this.fresh = JSON.stringify(this.case);
  }

  /** @param {{case: Json, study?: Shown, shown?: Shown}} state */
  async load(state, canGoBack = true) {
    this.searching.cancel();
    this.endSearch('');
    const hasWay = Boolean(await recall('before'));
    part('undo').hidden = !hasWay;
    if (canGoBack && !(hasWay && JSON.stringify(this.case) === this.fresh)) await this.keepToGoBack();
    this.fresh = '';
    this.case = structuredClone(state.case);
    part('balance-chart').replaceChildren();
    part('report').classList.remove('outdated');
    this.setStudy(state.study);
    this.setShown(state.shown);
    await this.caseChanged();
    if (!this.shown && isSection(this.case.design)) await this.rate(this.case.design);
  }

  /**
   * Opens a case file or a saved result. The engine reads it, since it understands comments, other
   * encodings and earlier releases. A case that the engine refuses is opened even so, so that the
   * mistake can be corrected here.
   * @param {string} text
   */
  async open(text) {
    /** @type {Json | undefined} */
    let read;
    /** @type {unknown} */
    let fault;
    for (const command of ['balance', 'rate']) {
      try {
        if (!read) read = JSON.parse((await run({ command, input: text })).json).case;
      } catch (error) {
        fault = fault || error;
      }
    }
    try {
      const plain = read || JSON.parse(text);
      const inner = isSection(plain.case) ? { basis: 'textbook', ...plain.case } : plain;
      if (!isSection(inner.hot) && !isSection(inner.cold)) throw fault;
      await this.load({ case: inner });
    } catch (error) {
      if (!(fault instanceof Refusal)) throw error;
      say('status', `That file cannot be opened: ${fault.message}`, true);
    }
  }

  /** @param {string} name */
  async openExample(name, canGoBack = true) {
    await this.startFrom(JSON.parse((await run({ command: 'example', input: name })).json), canGoBack);
  }
}

/** @param {File} file */
async function textIn(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const byMark = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[String(bytes.slice(0, 2))];
  try {
    return new TextDecoder(byMark || 'utf-8', { fatal: true }).decode(bytes);
  } catch (error) {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/**
 * @param {string} id
 * @param {string} event
 * @param {() => unknown} action
 */
function on(id, event, action) {
  part(id).addEventListener(event, (happened) => {
    happened.preventDefault();
    Promise.resolve(action()).catch(complain);
  });
}

/** @param {unknown} error */
function complain(error) {
  if (!(error instanceof Refusal)) throw error;
  say('status', error.message, true);
}

/** @param {Page} page */
function wire(page) {
  const chooser = /** @type {HTMLInputElement} */ (part('file'));
  on('duty', 'submit', () => page.search('design'));
  on('pareto', 'click', () => page.search('pareto', { objectives: `purchase_cost,${list('against').value}` }));
  on('cancel', 'click', () => {
    page.searching.cancel();
    page.endSearch('Cancelled.');
  });
  on('rate-again', 'click', () => page.rate(page.case.design));
  on('keep', 'click', () => page.shown && page.kept.add(page.shown));
  on('new', 'click', () => page.startFrom({ hot: {}, cold: {} }));
  on('undo', 'click', async () => page.load(await recall('before')));
  on('open', 'click', () => chooser.click());
  on('file', 'change', async () => {
    const text = await textIn(/** @type {FileList} */ (chooser.files)[0]);
    chooser.value = '';
    await page.open(text);
  });
  on('save-case', 'click', () => download(page.case.name || 'case', 'json', `${JSON.stringify({ version: 1, ...page.case }, null, 2)}\n`));
  on('examples', 'change', async () => {
    const name = list('examples').value;
    list('examples').value = '';
    if (name) await page.openExample(name);
  });
  on('units', 'change', async () => {
    rememberNow('units', list('units').value);
    await page.caseChanged();
    if (page.shown && page.shown.command === 'design' && part('stale').hidden) await page.search('design');
    else if (page.shown) await page.rate(page.case.design);
  });
}

async function start() {
  const [schema, { examples }] = (await Promise.all([run({ command: 'schema' }), run({ command: 'example' })]))
    .map((answer) => JSON.parse(answer.json));
  list('units').value = recallNow('units') || 'si';
  list('examples').append(...examples.filter((/** @type {Json} */ each) => each.file === 'case')
    .map((/** @type {Json} */ { name }) => make('option', { value: name }, titled(name))));
  list('against').append(...schema.properties.objective.enum
    .filter((/** @type {string | null} */ name) => name && !name.endsWith('_cost'))
    .map((/** @type {string} */ name) => make('option', { value: name }, name.replace(/_/g, ' '))));
  list('against').value = 'pressure_drop';
  const page = new Page(schema);
  const stored = recallNow('case');
  await page.kept.restore();
  if (stored) await page.load({ case: stored, study: await recall('study'), shown: await recall('shown') }, false);
  else await page.openExample(FIRST_EXAMPLE, false);
  wire(page);
  document.body.dataset.ready = 'true';
}

start().catch(complain);
