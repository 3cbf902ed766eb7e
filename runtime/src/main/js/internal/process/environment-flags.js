// process.allowedNodeEnvironmentFlags: those of Node's options that mean something to Gangway.
const FLAGS_WITH_VALUES = [
  '--conditions',
  '--disable-warning',
  '--import',
  '--input-type',
  '--redirect-warnings',
  '--require',
  '--title',
  '--unhandled-rejections',
];
const SWITCHES = [
  '--expose-gc',
  '--no-addons',
  '--no-deprecation',
  '--no-warnings',
  '--preserve-symlinks',
  '--preserve-symlinks-main',
  '--throw-deprecation',
  '--trace-deprecation',
  '--trace-warnings',
];

/** @type {Record<string, string>} */
const SHORT_NAMES = { '-C': '--conditions', '-r': '--require' };

const ALL = [...FLAGS_WITH_VALUES, ...SWITCHES, ...Object.keys(SHORT_NAMES)];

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
    const name = SHORT_NAMES[given] ?? given.replaceAll('_', '-');
    const values = flags.get(name) ?? [];
    if (attached.length > 0) values.push(attached.join('='));
    else if (FLAGS_WITH_VALUES.includes(name) && i + 1 < words.length) values.push(words[++i]);
    flags.set(name, values);
  }
  return flags;
}

module.exports = { allowedFlags, parseFlags };
