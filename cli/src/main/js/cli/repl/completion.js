// Tab completion. It follows properties by their descriptors, so that no code of the user's runs.
const fs = require('node:fs');
const { types } = require('node:util');
const { defineLazy } = require('node:internal/lazy');
const { builtinNames } = require('node:internal/modules/builtins');
const { runIn } = require('./evaluator.js');

/** @typedef {[candidates: string[], typed: string]} Completion */

const NAME = String.raw`[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*`;
const STEP = String.raw`\??\.(${NAME})|\[(?:(\d+)|'([^'\\]*)'|"([^"\\]*)")\]`;
const CHAIN = String.raw`(?<![\w$.\u0080-\uffff\])'"\`])(?<object>(?<root>${NAME})(?:${STEP})*\??\.)?(?<start>${NAME})?$`;
const KEYWORDS = `async await break case catch class const continue debugger default delete do else export extends false finally for function
  if import in instanceof let new null return switch this throw true try typeof var void while with yield`;

/** @type {WeakSet<Function>} getters that only load a part of the runtime */
const trusted = new WeakSet();

/** @type {(getter: Function) => string} */
const sourceOf = (getter) => Function.prototype.toString.call(getter);

const lazyProbe = {};
defineLazy(lazyProbe, 'member', () => undefined);
const LAZY_SOURCE = sourceOf(Object.getOwnPropertyDescriptor(lazyProbe, 'member').get);

/** @type {(object: object, names?: string[]) => void} */
function trustGetters(object, names = Object.getOwnPropertyNames(object)) {
  for (const name of names) {
    const getter = Object.getOwnPropertyDescriptor(object, name)?.get;
    if (getter) trusted.add(getter);
  }
}

/** @type {(value: unknown) => object[]} the value and its prototypes, up to the first proxy */
function layersOf(value) {
  const layers = [];
  for (
    let layer = value == null ? null : Object(value);
    layer !== null && !types.isProxy(layer);
    layer = Object.getPrototypeOf(layer)
  )
    layers.push(layer);
  return layers;
}

/** @type {(value: unknown, key: string) => unknown} */
function peek(value, key) {
  const descriptor = layersOf(value)
    .map((layer) => Object.getOwnPropertyDescriptor(layer, key))
    .find(Boolean);
  if (!descriptor?.get) return descriptor?.value;
  return trusted.has(descriptor.get) || sourceOf(descriptor.get) === LAZY_SOURCE
    ? descriptor.get.call(value)
    : undefined;
}

/** @type {(context: object, name: string) => { value: unknown } | undefined} */
function variable(context, name) {
  if (name in context) return { value: peek(context, name) };
  try {
    return { value: runIn(`(${name})`, context) };
  } catch {
    return undefined;
  }
}

/** @type {(layer: object) => string[]} without listing the elements of a large array */
function ownNames(layer) {
  const isList = Array.isArray(layer) || types.isStringObject(layer);
  if (types.isTypedArray(layer)) return [];
  return isList && layer.length > 10_000 ? ['length'] : Object.getOwnPropertyNames(layer);
}

/** @type {(names: string[], start: string) => string[]} */
const matching = (names, start) => [...new Set(names.filter((name) => name.startsWith(start)))].sort();

/** @type {(typed: string) => string[]} */
function filesAt(typed) {
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  try {
    return fs
      .readdirSync(folder || '.', { withFileTypes: true })
      .map((entry) => `${folder}${entry.name}${entry.isDirectory() ? '/' : ''}`);
  } catch {
    return [];
  }
}

/** @type {(typed: string) => string[]} */
function modulesAt(typed) {
  if (/^[./]/.test(typed)) return filesAt(typed);
  const packages = filesAt(`node_modules/${typed}`).map((name) =>
    name.slice('node_modules/'.length).replace(/\/$/, ''),
  );
  return [
    ...builtinNames.flatMap((name) => (name.startsWith('node:') ? name : [name, `node:${name}`])),
    ...packages,
  ].filter((name) => !/^[._]/.test(name));
}

/** @type {(context: object, words: Set<string>, start: string) => string[]} */
function globalNames(context, words, start) {
  const declared = matching([...words], start).filter((word) => !/^\d/.test(word) && variable(context, word));
  const builtIn = /** @type {string[]} */ (runIn('Object.getOwnPropertyNames(globalThis)', context));
  return [...builtIn, ...declared, ...(start === '' ? [] : KEYWORDS.split(/\s+/))];
}

/** @type {(line: string, context: object, words: Set<string>, commands: string[]) => Completion} */
function complete(line, context, words, commands) {
  const command = /^\s*\.(\w*)$/.exec(line)?.[1];
  if (command !== undefined) return [matching(commands, command), command];
  const file = /^\s*\.(?:load|save) +(.*)$/.exec(line)?.[1];
  if (file !== undefined) return [matching(filesAt(file), file), file];
  const specifier = /\b(?:require|import)\s*\(\s*['"`]([^'"`]*)$/.exec(line)?.[1];
  if (specifier !== undefined) return [matching(modulesAt(specifier), specifier), specifier];

  const chain = new RegExp(CHAIN).exec(line.replaceAll('...', ' '));
  if (!chain) return [[], ''];
  const { object, root, start = '' } = chain.groups;
  if (object === undefined) return [matching(globalNames(context, words, start), start), start];
  let value = variable(context, root)?.value;
  for (const step of object.matchAll(new RegExp(STEP, 'g')))
    value = peek(value, step[1] ?? step[2] ?? step[3] ?? step[4]);
  const isName = new RegExp(`^${NAME}$`);
  const names = matching(layersOf(value).flatMap(ownNames), start).filter((name) => isName.test(name));
  return [names.map((name) => object + name), object + start];
}

module.exports = { complete, trustGetters };
