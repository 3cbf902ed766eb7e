// The options that the instance was started with, by their long names.
const { flag } = internalBinding('process');

/** @param {string} name */
exports.hasOption = (name) => flag(name) !== undefined;

/** @type {(name: string) => string[]} every value given, in order */
exports.optionValues = (name) => flag(name) ?? [];

/** @type {(name: string) => string | undefined} the last value given */
exports.optionValue = (name) => flag(name)?.at(-1);
