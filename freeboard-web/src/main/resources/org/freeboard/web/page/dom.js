// Building the page. Text only ever goes in as text.

export const byId = id => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Sets an element's text, and hides it if there is none. */
export function say(id, text) {
  Object.assign(byId(id), {textContent: text, hidden: !text});
}

/** Wraps an action so that whatever stops it is shown at the top of the page. */
export const guarded = action => async (...values) => {
  try {
    await action(...values);
  } catch (failure) {
    say('alert', failure.message);
  }
};

/** Wraps what the user asks for, which clears the last alert. */
export const command = action => guarded(event => {
  event?.preventDefault();
  say('alert', '');
  return action(event);
});

/** Shows a dialog, and gives the value of the button that closed it. */
export function choose(id) {
  const dialog = byId(id);
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener('close', () => resolve(dialog.returnValue), {once: true}));
}

/** Returns the address of a file's view, which a reload comes back to. */
export const addressOf = (file, more) => `#${new URLSearchParams({...file, ...more})}`;
