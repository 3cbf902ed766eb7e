// The --test-* options.
const { invalidArgValue } = require('../errors.js');
const { hasOption, optionValue, optionValues } = require('../options.js');

/** @type {(option: string) => RegExp[]} each value is a pattern, or /pattern/flags */
const patterns = (option) =>
  optionValues(option).map((text) => {
    const [, source = text, flags] = /^\/(.*)\/([a-z]*)$/.exec(text) ?? [];
    try {
      return new RegExp(source, flags);
    } catch (error) {
      throw invalidArgValue(option, text, `is an invalid regular expression. ${error.message}`);
    }
  });

module.exports = {
  /** Set for a child of `--test`, to the text that marks its events among its output. */
  EVENT_MARK_VARIABLE: 'GANGWAY_TEST_EVENT_MARK',
  forceExit: hasOption('--test-force-exit'),
  namePatterns: patterns('--test-name-pattern'),
  only: hasOption('--test-only'),
  skipPatterns: patterns('--test-skip-pattern'),
  timeout: Number(optionValue('--test-timeout')) || Infinity,
};
