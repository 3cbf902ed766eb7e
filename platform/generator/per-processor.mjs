// Writes a value that may depend on the processor.

/** @typedef {Record<string, import('./measure.mjs').Facts>} Measurements by processor */

/** @param {string} processor */
export const inJava = (processor) => `Processor.current() == Processor.${processor.toUpperCase()}`;

/** @param {string} processor */
export const inScript = (processor) => `internalBinding('process').arch === '${processor}'`;

/**
 * Returns a literal, which javac inlines, unless the processors disagree.
 * @type {(test: (processor: string) => string, all: Record<string, Record<string, unknown>>, key: string) => string}
 */
export function valueOf(test, all, key) {
  const [[, first], ...others] = Object.entries(all).map(([processor, facts]) => [processor, String(facts[key])]);
  const exceptions = others.filter(([, value]) => value !== first);
  return exceptions.map(([processor, value]) => `${test(processor)} ? ${value} : `).join('') + first;
}
