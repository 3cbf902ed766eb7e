// console.table.
const { isMap, isMapIterator, isSet, isSetIterator, isTypedArray } = require('../../util/types.js');
const { inspect } = require('../util/inspect.js');
const { textWidth } = require('../util/text-width.js');
const { validateArray } = require('../validators.js');

/** @typedef {[heading: string, cells: string[]]} Column a hole is an empty cell */
/** @typedef {(value: unknown) => string} Show */

/** @param {Column[]} columns */
function draw(columns) {
  const height = Math.max(...columns.map(([, cells]) => cells.length));
  const rows = [columns.map(([heading]) => heading)];
  for (let i = 0; i < height; i++) rows.push(columns.map(([, cells]) => cells[i] ?? ''));
  const widths = columns.map((_, i) => rows.reduce((widest, row) => Math.max(widest, textWidth(row[i])), 0));
  /** @type {(left: string, middle: string, right: string) => string} */
  const rule = (left, middle, right) => left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right;
  const [head, ...body] = rows.map(
    (row) => `│ ${row.map((cell, i) => cell + ' '.repeat(widths[i] - textWidth(cell))).join(' │ ')} │`,
  );
  return [rule('┌', '┬', '┐'), head, rule('├', '┼', '┤'), ...body, rule('└', '┴', '┘')].join('\n');
}

/** @type {(data: any, show: Show) => Column[]} */
function collectionColumns(data, show) {
  const isIterator = isMapIterator(data) || isSetIterator(data);
  /** @type {[unknown[], boolean]} */
  const [items, arePairs] = isIterator
    ? internalBinding('util/types').remainingEntries(data)
    : [isMap(data) ? [...data].flat() : [...data], isMap(data)];
  const cells = items.map(show);
  /** @type {Column[]} */
  const columns =
    arePairs && !isSetIterator(data)
      ? [
          ['Key', cells.filter((_, i) => i % 2 === 0)],
          ['Values', cells.filter((_, i) => i % 2 === 1)],
        ]
      : [['Values', cells]];
  return [['(iteration index)', columns[0][1].map((_, i) => show(i))], ...columns];
}

/** @type {(data: Record<string, any>, wanted: string[] | undefined, show: Show) => Column[]} */
function recordColumns(data, wanted, show) {
  /** @type {Record<string, string[]>} */
  const byKey = Object.create(null);
  /** @type {string[]} */
  const values = [];
  const names = Object.keys(data);
  names.forEach((name, row) => {
    const item = data[name];
    const isRecord = Object(item) === item;
    if (!isRecord && wanted === undefined) values[row] = show(item);
    else
      for (const key of wanted ?? Object.keys(item))
        (byKey[key] ??= [])[row] = isRecord && Object.hasOwn(item, key) ? show(item[key]) : '';
  });
  /** @type {Column[]} */
  const columns = [['(index)', names], ...Object.entries(byKey)];
  if (values.length > 0) columns.push(['Values', values]);
  return columns;
}

/** @type {(data: unknown, wanted: string[] | undefined, options?: object) => string | undefined} undefined if the data is no table */
exports.tabulate = (data, wanted, options) => {
  if (wanted !== undefined) validateArray(wanted, 'properties');
  if (data === null || typeof data !== 'object') return undefined;
  /** @type {Show} */
  const show = (value) => {
    const isList = Array.isArray(value) || isTypedArray(value);
    const isLarge = typeof value === 'object' && value !== null && !isList && Object.keys(value).length > 2;
    return inspect(value, { depth: isLarge ? -1 : 0, maxArrayLength: 3, breakLength: Infinity, ...options });
  };
  const isCollection = isMap(data) || isSet(data) || isMapIterator(data) || isSetIterator(data);
  return draw(isCollection ? collectionColumns(data, show) : recordColumns(data, wanted, show));
};
