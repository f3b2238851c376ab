// The keys and values that a schema allows at a place in YAML text, which may be half typed.

const KEY = /^(\s*(?:-\s+)*)(?:([^\s#{}[\],:][^#{}[\],:]*):(?=\s|$))?/;
const ITEM = Symbol('item');

/** Returns the keys and list items that enclose the end of the text, and whether a value is due there. */
function place(lines) {
  const open = [];
  lines.forEach((line, row) => {
    const last = row === lines.length - 1;
    if (!last && /^\s*(#|$)/.test(line)) {
      return;
    }
    const [, lead, key] = KEY.exec(line);
    const dash = lead.indexOf('-');
    // A list's dashes may stand at the indent of its key.
    const indent = dash < 0 ? lead.length : dash + 0.5;
    while (open.length && open.at(-1).indent >= indent) {
      open.pop();
    }
    if (dash >= 0) {
      open.push({indent, step: ITEM});
    }
    if (key !== undefined) {
      open.push({indent: lead.length, step: key.trim()});
    }
  });
  const path = open.map(level => level.step);
  const line = lines.at(-1);
  const [start, , key] = KEY.exec(line);
  let wantsValue = key !== undefined;
  const brackets = [];
  for (const [, word, mark] of line.slice(start.length).matchAll(/([^{}[\],:]*)([{}[\],:])/g)) {
    if (mark === '{' || mark === '[') {
      brackets.push({depth: path.length, list: mark === '['});
    } else if (mark === ':') {
      path.push(word.trim());
    } else if (brackets.length) {
      path.length = (mark === ',' ? brackets.at(-1) : brackets.pop()).depth;
    }
    if ('[,'.includes(mark) && brackets.at(-1)?.list) {
      path.push(ITEM);
    }
    wantsValue = mark === ':';
  }
  return {path, wantsValue};
}

/** Returns a schema with all those that it refers to or offers as alternatives. */
function forms(schema, root) {
  if (typeof schema !== 'object') {
    return [];
  }
  const target = schema.$ref?.split('/').slice(1).reduce((part, name) => part?.[name], root);
  const others = [target, schema.anyOf, schema.oneOf, schema.allOf].flat().filter(Boolean);
  return [schema, ...others.flatMap(other => forms(other, root))];
}

/** Returns completions for the end of these lines, in the form that the editor takes. */
export function completions(root, lines) {
  const {path, wantsValue} = place(lines);
  let schemas = forms(root, root);
  for (const step of path) {
    schemas = schemas.flatMap(schema =>
      forms(step === ITEM ? schema.items : schema.properties?.[step] ?? schema.additionalProperties, root));
  }
  const found = new Map();
  for (const schema of schemas) {
    for (const [key, about] of wantsValue ? [] : Object.entries(schema.properties ?? {})) {
      found.set(key, {caption: key, value: `${key}: `, docText: about.description});
    }
    for (const value of schema.enum ?? []) {
      found.set(value, {caption: String(value), value: String(value)});
    }
  }
  return [...found.values()];
}
