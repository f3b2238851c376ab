// What a check finds, shown on the editor's lines: mistakes, doubts and distributions.
import {byId, element} from './dom.js';

const SVG = 'http://www.w3.org/2000/svg';
let markers = [];

function drawing(variable) {
  const svg = document.createElementNS(SVG, 'svg');
  const path = svg.appendChild(document.createElementNS(SVG, 'path'));
  const tallest = Math.max(...variable.bars);
  // A rare state still gets a bar that can be seen.
  const top = bar => (bar > 0 ? Math.min(0.93, 1 - bar / tallest) : 1);
  svg.setAttribute('viewBox', `0 0 ${variable.bars.length} 1`);
  svg.setAttribute('preserveAspectRatio', 'none');
  path.setAttribute('d', `M0 1${variable.bars.map(bar => `V${top(bar)}h1`).join('')}V1z`);
  const [low, high] = [variable.low, variable.high].map(value => Number(value?.toPrecision(3)));
  const title = `${variable.name} is from ${low} to ${high} ${variable.unit}${variable.discrete ? '' : ' nine times in ten'}`;
  const row = element('div', {title, role: 'img', ariaLabel: title}, svg, `${low} to ${high}`);
  row.dataset.line = variable.line;
  return row;
}

export function placeDrawings(editor) {
  const height = editor.renderer.lineHeight;
  for (const row of byId('drawings').children) {
    const screenRow = editor.session.documentToScreenRow(row.dataset.line - 1, 0);
    row.style.top = `${screenRow * height - editor.session.getScrollTop()}px`;
  }
}

function listed(editor, problem) {
  const goThere = () => {
    editor.gotoLine(problem.line);
    editor.focus();
  };
  const place = problem.line ? [element('button', {className: 'link', onclick: goThere}, `Line ${problem.line}`), ': '] : [];
  return element('li', {className: problem.type}, ...place, problem.text);
}

export function showReview(editor, review) {
  const {Range} = ace.require('ace/range');
  const placed = review.problems.filter(problem => problem.line);
  const sound = review.problems.every(problem => problem.type !== 'error');
  editor.session.setAnnotations(placed.map(({line, text, type}) => ({row: line - 1, text, type})));
  markers.forEach(marker => editor.session.removeMarker(marker));
  markers = placed.map(({line, type}) =>
    editor.session.addMarker(new Range(line - 1, 0, line - 1, 1), `line-${type}`, 'fullLine'));
  byId('problems').replaceChildren(
    ...(sound ? [element('li', {}, `No mistakes in ${review.contents}.`)] : []),
    ...review.problems.map(problem => listed(editor, problem)));
  byId('drawings').classList.toggle('stale', !sound);
  byId('drawings').hidden = review.river;
  if (sound) {
    byId('drawings').replaceChildren(...review.variables.map(drawing));
  }
  editor.resize();
  placeDrawings(editor);
}
