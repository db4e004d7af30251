// What a report needs of a script: choosing a point of a front, and printing the sheet alone. The
// page calls wireReport again for each report that it shows.
'use strict';

/**
 * The nearest dot answers, so that a finger need not hit it.
 * @param {SVGElement[]} dots
 * @param {MouseEvent} event
 */
function choiceAt(dots, event) {
  /** @param {SVGElement} dot */
  const distance = (dot) => {
    const box = dot.getBoundingClientRect();
    return dot === event.target ? -1 : Math.hypot(box.x + box.width / 2 - event.clientX,
      box.y + box.height / 2 - event.clientY);
  };
  return dots.reduce((best, dot) => (distance(dot) < distance(best) ? dot : best)).dataset.choice || '';
}

/**
 * @param {ParentNode} report
 * @param {HTMLSelectElement} list
 */
function wireChooser(report, list) {
  /** @param {string} id */
  const part = (id) => /** @type {HTMLElement} */ (report.querySelector(`#${id}`));
  const link = /** @type {HTMLAnchorElement} */ (part('case-file'));
  const dots = /** @type {SVGElement[]} */ ([...report.querySelectorAll('[data-choice]')]);
  let kept = list.value;

  /** @param {string} choice */
  function show(choice) {
    const template = /** @type {HTMLTemplateElement} */ (part(`choice-${choice}`));
    const [summary, ...details] = document.importNode(template.content, true).children;
    part('chosen-summary').replaceChildren(summary);
    part('chosen-details').replaceChildren(...details);
    link.href = `data:application/json;charset=utf-8,${encodeURIComponent(template.dataset.case || '')}`;
    link.download = `design_${Number(choice) + 1}.json`;
    list.value = choice;
    for (const dot of dots) dot.classList.toggle('chosen', dot.dataset.choice === choice);
  }

  for (const chart of new Set(dots.map((dot) => /** @type {SVGSVGElement} */ (dot.ownerSVGElement)))) {
    const own = dots.filter((dot) => chart.contains(dot));
    chart.classList.add('choosable');
    chart.addEventListener('pointermove', (event) => show(choiceAt(own, event)));
    chart.addEventListener('pointerleave', () => show(kept));
    chart.addEventListener('click', (event) => {
      list.value = choiceAt(own, event);
      list.dispatchEvent(new Event('change', { bubbles: true }));
    });
  }
  list.addEventListener('change', () => show((kept = list.value)));
  show(kept);
}

/** @param {ParentNode} report */
function wireReport(report) {
  const list = report.querySelector('#choices');
  if (list instanceof HTMLSelectElement) wireChooser(report, list);
  for (const button of report.querySelectorAll('#print-sheet')) {
    button.addEventListener('click', () => {
      document.body.classList.add('sheet-only');
      window.print();
    });
  }
}

window.addEventListener('afterprint', () => document.body.classList.remove('sheet-only'));
wireReport(document);
