// Reads platform/declarations. Its README gives the syntax.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {{ type: string, name: string }} Parameter
 * @typedef {object} Callable
 * @property {string} name
 * @property {string} result
 * @property {Parameter[]} parameters
 * @property {number} [fixed] how many parameters come before the `...`
 * @property {'plain' | 'errno' | 'pointer' | 'export'} kind
 *
 * @typedef {{ type: string, fields: string[] }} Layout
 * @typedef {{ file: string, group: string, entries: { name: string, expression: string }[] }} ScriptGroup
 * @typedef {object} Unit
 * @property {string} name
 * @property {string} lookup
 * @property {string[]} includes
 * @property {Callable[]} functions
 * @property {string[]} hot
 * @property {string[]} addresses
 * @property {string[]} constants
 * @property {Layout[]} layouts
 * @property {ScriptGroup[]} scripts
 */

const root = fileURLToPath(new URL('../..', import.meta.url));

/** @type {(folder: string, pattern: RegExp) => { name: string, text: string }[]} */
const filesIn = (folder, pattern) =>
  fs
    .readdirSync(path.join(root, folder))
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => ({ name, text: fs.readFileSync(path.join(root, folder, name), 'utf8') }));

/** @param {string} text */
const words = (text) => text.split(' ').filter(Boolean);

/** @type {(text: string) => Parameter} */
function typeAndName(text) {
  const match = /^(.+[ *])(\w+)$/.exec(text.trim());
  if (!match) throw new Error(`"${text}" needs a type and a name`);
  return { type: match[1].trim(), name: match[2] };
}

/** @type {(prototype: string, kind: Callable['kind']) => Callable} */
function callable(prototype, kind) {
  const match = /^([^(]+)\(([^()]+)\);?$/.exec(prototype);
  if (!match) throw new Error(`"${prototype}" is neither an entry nor a prototype`);
  const { type: result, name } = typeAndName(match[1]);
  const [fixed, variadic] = match[2].split(', ...');
  /** @param {string} list */
  const listed = (list) => (list === '' || list === 'void' ? [] : list.split(',').map(typeAndName));
  const parameters = [...listed(fixed), ...listed(variadic ?? '')];
  return { name, result, parameters, kind, ...(variadic !== undefined && { fixed: listed(fixed).length }) };
}

/** @param {string} folder */
const exportsIn = (folder) =>
  filesIn(folder, /\.[ch]$/)
    .flatMap(({ text }) => [...text.matchAll(/^GW_EXPORT ([^)]+\))/gm)])
    .map(([, prototype]) => callable(prototype.replace(/\s+/g, ' '), 'export'));

/** @type {(unit: Unit, entry: string) => unknown} */
function add(unit, entry) {
  const [keyword, ...others] = words(entry);
  const rest = others.join(' ');
  const [subject, members = ''] = rest.split(':');
  switch (keyword) {
    case '#include':
      return unit.includes.push(entry);
    case 'lookup':
      return (unit.lookup = rest);
    case 'errno':
    case 'pointer':
      return unit.functions.push(callable(rest, keyword));
    case 'exports':
      return unit.functions.push(...others.flatMap(exportsIn));
    case 'hot':
      return unit.hot.push(...others);
    case 'address':
      return unit.addresses.push(...others);
    case 'constant':
      return unit.constants.push(...others);
    case 'layout':
      return unit.layouts.push({ type: subject, fields: words(members) });
    case 'script': {
      const [file, group] = subject.split('.');
      const entries = words(members)
        .map((member) => member.split('='))
        .map(([name, expression = name]) => ({ name, expression }));
      return unit.scripts.push({ file, group, entries });
    }
    default:
      return unit.functions.push(callable(entry, 'plain'));
  }
}

/** @type {(name: string, text: string) => Unit} */
export function parse(name, text) {
  /** @type {Unit} */
  const unit = {
    name,
    lookup: '',
    includes: [],
    functions: [],
    hot: [],
    addresses: [],
    constants: [],
    layouts: [],
    scripts: [],
  };
  const entries = text
    .replace(/\/\/.*/g, '')
    .replace(/\n +/g, ' ')
    .split('\n');
  for (const entry of entries) if (entry.trim() !== '') add(unit, entry.trim());
  return unit;
}

export const readUnits = () =>
  filesIn('platform/declarations', /\.def$/).map(({ name, text }) => parse(path.parse(name).name, text));
