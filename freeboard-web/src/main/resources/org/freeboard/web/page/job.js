// Starting a run, following it, and showing its report.
import {byId, command, say} from './dom.js';
import {get, post} from './server.js';

const POLL_MS = 250;
let followed = 0;
let turn = 0;

const remembered = () => `job ${location.pathname}${location.hash}`;

function show(state, text) {
  const done = state === 'done';
  byId('status').textContent = text;
  byId('answer').dataset.state = state;
  byId('progress').hidden = byId('stop').hidden = state !== 'running';
  byId('download').hidden = byId('print').hidden = byId('report').hidden = !done;
  byId('report').classList.remove('stale');
}

export function clear() {
  turn++;
  show('idle', 'The report appears here.');
  byId('same').hidden = true;
  byId('progress').removeAttribute('value');
  say('failure', '');
  say('notices', '');
}

/** A report must not pass for that of inputs which have changed since. */
export function outdate() {
  if (['done', 'running'].includes(byId('answer').dataset.state)) {
    sessionStorage.removeItem(remembered());
    byId('answer').dataset.outdated = turn;
    markIfOutdated();
  }
}

function markIfOutdated() {
  if (byId('answer').dataset.state === 'done' && byId('answer').dataset.outdated === String(turn)) {
    byId('report').classList.add('stale');
    byId('status').textContent = 'This report is from before your last change.';
  }
}

async function follow(id) {
  const mine = turn;
  followed = id;
  for (;;) {
    const job = await get('job', {id});
    if (mine !== turn) {
      return null;
    }
    byId('same').hidden = false;
    byId('command').textContent = job.command;
    say('notices', job.notices.join('\n'));
    say('failure', job.error);
    if (job.state !== 'running') {
      finish(id, job);
      return job;
    }
    const {stage, done, total} = job.progress;
    if (total) {
      byId('progress').value = done / total;
    }
    show('running', total ? `${stage}: ${done.toLocaleString('en')} of at most ${total.toLocaleString('en')} runs` : 'Working');
    await new Promise(resolve => setTimeout(resolve, POLL_MS));
  }
}

function finish(id, job) {
  show(job.state, {done: 'Finished.', stopped: 'Stopped.', failed: 'There is no report.'}[job.state]);
  if (job.state === 'done') {
    byId('report').contentWindow.location.replace(`report.html?id=${id}`);
    byId('print').href = `report.html?id=${id}`;
    byId('download').href = `report.zip?id=${id}`;
    markIfOutdated();
  }
}

/** Runs a command, and gives its last status; null if it could not start or the user has moved on. */
export async function run(values) {
  clear();
  show('running', 'Working');
  const [mine, key] = [turn, remembered()];
  try {
    const {id} = await post('job', values);
    sessionStorage.setItem(key, id);
    return mine === turn ? await follow(id) : null;
  } catch (failure) {
    if (mine === turn) {
      show('failed', 'There is no report.');
      say('failure', failure.message);
    }
    return null;
  }
}

/** After a reload, goes on following this view's run. */
export async function rejoin() {
  const id = sessionStorage.getItem(remembered());
  const job = id && await get('job', {id}).catch(() => null);
  if (job?.state === 'running') {
    await follow(id);
  }
}

byId('stop').onclick = command(() => post('stop', {id: followed}));
