// Returns a sentence for each thing on the page that overflows, is cut off, overlaps or is too small to read.
const faults = [];
const root = document.documentElement;
const box = element => element.getBoundingClientRect();
const name = element => `<${element.tagName}> "${element.textContent.trim().slice(0, 40)}"`;

if (document.querySelector('parsererror')) faults.push('the XML is not well formed');
if (document.querySelector('script, img, iframe, link, object, [onerror], [onload]')) faults.push('there is active content');
if (document.body) {
  if (root.scrollWidth > root.clientWidth) faults.push(`the page is ${root.scrollWidth} px wide`);
  const edge = box(document.querySelector('main')).right;
  for (const element of document.querySelectorAll('h1, h2, p, li, dd, table, th, td, figure, figcaption')) {
    if (box(element).right > edge + 1 || element.scrollWidth > element.clientWidth + 1) {
      faults.push(`${name(element)} overflows`);
    }
  }
  for (const cell of document.querySelectorAll('td.number')) {
    const range = document.createRange();
    range.selectNodeContents(cell);
    const lines = new Set([...range.getClientRects()].map(line => Math.round(line.top))).size;
    if (lines > 1 && !/\s/.test(cell.textContent)) faults.push(`${name(cell)} is broken over two lines`);
  }
}
for (const svg of document.querySelectorAll('svg[role=img]')) {
  const frame = box(svg);
  if (frame.width === 0) continue;
  const figure = name(svg.querySelector('title'));
  const size = parseFloat(svg.getAttribute('font-size')) * svg.getScreenCTM().a;
  if (size < 9) faults.push(`${figure} has ${size.toFixed(1)} px text`);
  const labels = [...svg.querySelectorAll('text')].map(text => ({text, at: box(text)}));
  const plots = [...svg.querySelectorAll('svg')].map(plot => {
    const {x, y, width, height} = plot.viewBox.baseVal;
    const from = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
    const to = new DOMPoint(x + width, y + height).matrixTransform(svg.getScreenCTM());
    return new DOMRect(from.x, from.y, to.x - from.x, to.y - from.y);
  });
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5
      && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
  labels.forEach(({text, at}, i) => {
    if (at.left < frame.left - 0.5 || at.right > frame.right + 0.5 || at.top < frame.top - 1 || at.bottom > frame.bottom + 1) {
      faults.push(`${name(text)} is cut off in ${figure}`);
    }
    if (plots.some(plot => overlap(at, plot))) faults.push(`${name(text)} lies on the data in ${figure}`);
    for (const other of labels.slice(0, i)) {
      if (overlap(at, other.at)) faults.push(`${name(text)} overlaps ${name(other.text)} in ${figure}`);
    }
  });
}
return faults;
