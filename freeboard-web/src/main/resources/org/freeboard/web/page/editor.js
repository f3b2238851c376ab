// Editing a study or a river. Each key stroke is kept in the browser until the server has it as a draft.
import {completions} from './completion.js';
import {addressOf, byId, choose, command, element, guarded, say} from './dom.js';
import * as job from './job.js';
import {placeDrawings, showReview} from './review.js';
import {get, post} from './server.js';

const PAUSE_MS = 300;
const CONFLICT = 409;

ace.config.set('useStrictCSP', true);
const editor = ace.edit('editor', {
  useWorker: false, mode: 'ace/mode/yaml', tabSize: 2, useSoftTabs: true, showPrintMargin: false, wrap: true,
  showFoldWidgets: false, enableKeyboardAccessibility: true, enableBasicAutocompletion: true,
  enableLiveAutocompletion: true, behavioursEnabled: false,
});
const schemas = {};

/** Returns the schema of the text in the editor. */
function schema() {
  const daily = /^kinetics:\W*qual2kw/m.test(editor.getValue());
  const kind = daily ? 'daily-river' : file?.river ? 'river' : 'study';
  return (schemas[kind] ??= fetch(`${kind}.schema.json`).then(answer => answer.json()));
}

editor.completers = [{
  identifierRegexps: [/[\w-]/],
  async getCompletions(_, session, {row, column}, prefix, give) {
    const lines = [...session.getLines(0, row - 1), session.getLine(row).slice(0, column)];
    give(null, /(^|\s)#/.test(lines.at(-1)) ? [] : completions(await schema(), lines));
  },
}];

/** The open file: its name, its text on disk, and the revision that the editor's text was made from. */
let file = null;
let timer = 0;
let loading = false;

/** Drafts and saves reach the server in order, so that an old draft cannot outlive a save. */
let writes = Promise.resolve();
const inTurn = write => (writes = writes.then(write, write));

// The editor evens out line ends, which is no change of the user's.
const evened = text => text.replace(/\r\n?/g, '\n');
const isChanged = () => evened(editor.getValue()) !== evened(file.onDisk);

function showSaved() {
  byId('saved').textContent = isChanged() ? 'Not saved yet; kept as a draft' : 'Saved';
  byId('revert').disabled = !isChanged();
}

async function review() {
  const [reviewed, text] = [file, editor.getValue()];
  const found = await post('check', {name: file.name}, text);
  if (reviewed === file && text === editor.getValue()) {
    file.river = found.river;
    byId('to-risk').hidden = !found.river;
    showReview(editor, found);
  }
  return found;
}

async function keepDraft() {
  const [{name, revision, key}, text] = [file, editor.getValue()];
  const [changed, sent] = [isChanged(), localStorage.getItem(key)];
  await inTurn(() => (changed ? post('draft', {name, revision}, text) : post('drop-draft', {name})));
  if (localStorage.getItem(key) === sent) {
    localStorage.removeItem(key);
  }
}

function changed() {
  if (loading) {
    return;
  }
  clearTimeout(timer);
  timer = setTimeout(guarded(() => Promise.all([keepDraft(), review()])), PAUSE_MS);
  showSaved();
  job.outdate();
  localStorage.setItem(file.key, JSON.stringify({text: editor.getValue(), revision: file.revision}));
}

function setText(text, keepUndo) {
  loading = true;
  if (keepUndo) {
    editor.setValue(text, -1);
  } else {
    editor.session.setValue(text);
  }
  loading = false;
  showSaved();
}

export async function open(name, folder) {
  const {text, revision, draft} = await get('file', {name});
  const key = `draft ${folder.key} ${name}`;
  const kept = JSON.parse(localStorage.getItem(key)) ?? draft;
  const unsaved = kept.text !== undefined && kept.text !== text;
  file = {name, key, folder, onDisk: text, revision: unsaved ? kept.revision : revision};
  byId('to-risk').href = addressOf({name, kind: 'qual2k'});
  byId('drawings').replaceChildren();
  setText(unsaved ? kept.text : text);
  editor.resize();
  editor.focus();
  await review();
}

export function close() {
  clearTimeout(timer);
  file = null;
}

/** Returns whether the file on disk now holds the editor's text. */
async function save() {
  clearTimeout(timer);
  const [saving, text] = [file, editor.getValue()];
  if (!isChanged() && (await get('revision', {name: saving.name})).revision === saving.revision) {
    await keepDraft();
    return true;
  }
  try {
    saving.revision = (await inTurn(() => post('save', {name: saving.name, revision: saving.revision}, text))).revision;
  } catch (failure) {
    if (failure.status !== CONFLICT) {
      throw failure;
    }
    return resolveConflict(text);
  }
  saving.onDisk = text;
  await keepDraft();
  showSaved();
  return true;
}

async function resolveConflict(text) {
  const {name, key} = file;
  const {revision} = await get('revision', {name});
  const choice = await choose('conflict');
  if (choice === 'replace') {
    Object.assign(file, {revision, onDisk: ''});
    return save();
  }
  if (choice === 'copy') {
    const copy = await post('upload', {name}, text);
    await inTurn(() => post('drop-draft', {name}));
    localStorage.removeItem(key);
    location.hash = addressOf(copy);
  }
  return false;
}

/** Takes the file's text from the disk. Undo brings back what it replaces. */
async function reload() {
  const {text, revision} = await get('file', {name: file.name});
  Object.assign(file, {onDisk: text, revision});
  setText(text, true);
  job.outdate();
  await Promise.all([keepDraft(), review()]);
}

async function noticeChangeOnDisk() {
  const watched = file;
  if (watched && (await get('revision', {name: watched.name})).revision !== watched.revision && watched === file) {
    if (isChanged()) {
      say('alert', `${file.name} has changed on disk. Saving will ask which to keep.`);
    } else {
      await reload();
    }
  }
}

export async function run() {
  if (!await save()) {
    return;
  }
  const {river, program} = await review();
  const values = {command: river ? 'simulate' : 'run', name: file.name};
  if (program && file.folder.allowProgram) {
    byId('program').textContent = program;
    if (await choose('confirm') !== 'start') {
      return;
    }
    Object.assign(values, {confirmed: program, resume: byId('resume').checked ? 'yes' : ''});
  }
  await job.run(values);
}

function download() {
  const href = URL.createObjectURL(new Blob([editor.getValue()]));
  element('a', {href, download: file.name.split('/').at(-1)}).click();
}

editor.on('change', guarded(changed));
editor.renderer.on('afterRender', () => placeDrawings(editor));
byId('run').onclick = command(run);
byId('save').onclick = command(async () => await save() && review());
byId('revert').onclick = command(reload);
byId('download-text').onclick = download;
window.addEventListener('focus', guarded(noticeChangeOnDisk));
document.addEventListener('keydown', event => {
  const button = file && (event.ctrlKey || event.metaKey) && {s: 'save', Enter: 'run'}[event.key];
  if (button) {
    event.preventDefault();
    event.stopPropagation();
    byId(button).click();
  }
}, {capture: true});
