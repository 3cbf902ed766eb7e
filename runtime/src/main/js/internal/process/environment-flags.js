// process.allowedNodeEnvironmentFlags and a worker's execArgv: the options that Gangway accepts in NODE_OPTIONS.
const { options } = require('./environment-options.js');

/** @type {(spelling: string) => string} */
const oppositeOf = (spelling) =>
  spelling.startsWith('--no-') ? `--${spelling.slice(5)}` : `--no-${spelling.slice(2)}`;

const BY_SPELLING = new Map(options.flatMap((option) => option.spellings.map((spelling) => [spelling, option])));

const ALL = options.flatMap(({ spellings, hasOpposite }) =>
  hasOpposite ? [...spellings, ...spellings.map(oppositeOf)] : spellings,
);

/** @param {unknown} flag with or without its dashes and value */
function has(flag) {
  if (typeof flag !== 'string') return false;
  const name = flag.replaceAll('_', '-');
  return name.startsWith('-')
    ? ALL.includes(name.split('=')[0])
    : ALL.includes(`--${name}`) || ALL.includes(`-${name}`);
}

const readOnlySet = Object.setPrototypeOf(
  { has, add: () => allowedFlags, delete: () => false, clear() {} },
  Set.prototype,
);

/** @type {ReadonlySet<string>} */
const allowedFlags = Object.freeze(Object.setPrototypeOf(new Set(ALL), readOnlySet));

/**
 * Reads a worker's execArgv as the command line would.
 * @param {string[]} words
 * @returns {Map<string, string[]>} the values of each option, by its long name
 */
function parseFlags(words) {
  const flags = new Map();
  for (let i = 0; i < words.length && words[i].startsWith('-') && words[i] !== '--'; i++) {
    const [given, ...attached] = words[i].split('=');
    const spelling = given.replaceAll('_', '-');
    const undone = BY_SPELLING.get(oppositeOf(spelling));
    if (undone?.hasOpposite) {
      flags.delete(undone.spellings.at(-1));
      continue;
    }
    const option = BY_SPELLING.get(spelling);
    const name = option?.spellings.at(-1) ?? spelling;
    const values = flags.get(name) ?? [];
    if (attached.length > 0) values.push(attached.join('='));
    else if (option?.needsValue && i + 1 < words.length) values.push(words[++i]);
    flags.set(name, values);
  }
  return flags;
}

module.exports = { allowedFlags, parseFlags };
