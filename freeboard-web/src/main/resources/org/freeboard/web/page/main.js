// The first page, dropped files, and the choice of view from the address.
import {addressOf, byId, command, element, guarded} from './dom.js';
import * as editor from './editor.js';
import {openGauge, openRiver} from './forms.js';
import * as job from './job.js';
import {get, post} from './server.js';

const VIEWS = {gauge: 'gauge', qual2k: 'river', yaml: 'editing'};
let folder = null;

function showStart() {
  const begin = id => command(async () => {
    location.hash = addressOf(await post('start', {id}));
  });
  byId('starts').replaceChildren(...folder.starts.map(({id, label}) =>
    element('li', {}, element('button', {className: 'link', onclick: begin(id)}, label))));
  const links = folder.files.map(file => element('li', {}, element('a', {href: addressOf(file), dir: 'auto'}, file.name)));
  byId('files').replaceChildren(...(links.length ? links : [element('li', {className: 'hint'}, 'No files yet.')]));
}

async function showView() {
  const {name, kind, run} = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const view = name && VIEWS[kind];
  editor.close();
  job.clear();
  folder = await get('folder');
  document.title = view ? `${name} - Freeboard` : 'Freeboard';
  byId('place').textContent = view ? name : folder.path;
  byId('start').hidden = Boolean(view);
  byId('work').hidden = !view;
  byId('work').classList.toggle('editing', view === 'editing');
  Object.values(VIEWS).forEach(id => Object.assign(byId(id), {hidden: id !== view}));
  if (!view) {
    showStart();
  } else if (view === 'gauge') {
    await openGauge(name);
  } else if (view === 'river') {
    await openRiver(name);
  } else {
    // A reload must not start the run again.
    history.replaceState(null, '', addressOf({name, kind}));
    await editor.open(name, folder);
    await (run ? editor.run() : job.rejoin());
  }
}

/** Copies files to the folder, and opens the one that names the others. */
async function receive(files) {
  const added = [];
  for (const file of files) {
    if (file.size > folder.uploadBytes) {
      throw new Error(`${file.name} is larger than ${folder.uploadBytes >> 20} MB, which is the limit.`);
    }
    const copy = await post('upload', {name: file.name}, file);
    if (copy.name !== file.name && files.length > 1) {
      throw new Error(`Your folder has a different ${file.name}, so this one became ${copy.name}. `
        + 'Files that name it would read the old one: rename one of them, and drop the files again.');
    }
    added.push(copy);
  }
  if (added.length) {
    location.hash = addressOf(added.find(file => file.kind !== 'gauge' || /\.psf$/i.test(file.name)) ?? added[0]);
  }
}

for (const button of document.querySelectorAll('[data-choose]')) {
  button.onclick = () => Object.assign(byId('upload'), {accept: button.dataset.choose, value: ''}).click();
}
byId('upload').onchange = command(event => receive([...event.target.files]));
document.addEventListener('dragover', event => {
  event.preventDefault();
  document.body.classList.toggle('dropping', event.dataTransfer.types.includes('Files'));
});
document.addEventListener('dragleave', () => document.body.classList.remove('dropping'));
document.addEventListener('drop', command(event => {
  document.body.classList.remove('dropping');
  return receive([...event.dataTransfer.files]);
}));
window.addEventListener('hashchange', command(showView));
guarded(showView)();
