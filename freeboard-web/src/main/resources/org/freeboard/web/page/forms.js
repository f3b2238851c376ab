// The short forms for a gauge file and for a river.
import {addressOf, byId, command, element, say} from './dom.js';
import * as job from './job.js';
import {get, post} from './server.js';

const valuesOf = (form, name) => [['name', name], ...new FormData(form)];

export async function openGauge(name) {
  const form = byId('gauge');
  const update = async () => {
    const finished = await job.run(valuesOf(form, name));
    if (finished?.state === 'failed') {
      byId('reading').open = true;
    } else if (finished?.state === 'done') {
      const {sites, unit, source} = finished.details;
      say('source', sites.length > 1 ? `The file has ${sites.length} sites. At the first: ${source}` : source);
      byId('unit').textContent = unit ? `(${unit})` : "(in the file's unit)";
      if (!form.elements.site.value) {
        byId('sites').replaceChildren(...sites.map(value => element('option', {value})));
      }
    }
  };
  form.reset();
  say('source', '');
  form.oninput = () => {
    for (const part of form.querySelectorAll('fieldset')) {
      part.hidden = form.elements.command.value !== 'flood';
    }
    job.outdate();
  };
  form.oninput();
  form.onsubmit = command(update);
  byId('sites').replaceChildren();
  byId('unit').textContent = '';
  form.elements.command.focus();
  await update();
}

function rateRow({name, label, cv}, index) {
  const tick = element('input', {type: 'checkbox', name: 'rate', value: name, defaultChecked: index < 3});
  return element('div', {className: 'rate'},
    element('label', {className: 'tick'}, tick, label),
    element('input', {name: `cv-of-${name}`, defaultValue: cv, inputMode: 'decimal', ariaLabel: `${label}: cv in %`}));
}

export async function openRiver(name) {
  const form = byId('river');
  byId('rates').replaceChildren();
  form.onsubmit = command(async () => {
    const study = await post('river-study', valuesOf(form, name));
    location.hash = addressOf(study, {run: 'now'});
  });
  const profile = job.run({command: 'simulate', name});
  const {rates, standards} = await get('river-choices', {name});
  byId('rates').replaceChildren(...rates.map(rateRow));
  form.elements.standard.replaceChildren(...standards.map(({name: value, label}) => element('option', {value}, label)));
  form.querySelector('button').disabled = !rates.length;
  await profile;
}
