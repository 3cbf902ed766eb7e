// How many bits of colour a terminal shows, judged by the environment.

const MONOCHROME = 1;
const BASIC = 4;
const INDEXED = 8;
const TRUE_COLOR = 24;

const FORCED = new Map([
  ['', BASIC],
  ['1', BASIC],
  ['true', BASIC],
  ['2', INDEXED],
  ['3', TRUE_COLOR],
]);

/** @type {[number, string[]][]} by the variables that build services set */
const BUILD_SERVICES = [
  [TRUE_COLOR, ['CIRCLECI', 'GITEA_ACTIONS', 'GITHUB_ACTIONS']],
  [INDEXED, ['APPVEYOR', 'BUILDKITE', 'DRONE', 'GITLAB_CI', 'TRAVIS']],
];

/** @type {[number, string[]][]} by the whole of TERM */
const TERMINALS = [
  [TRUE_COLOR, ['mosh', 'rxvt-unicode-24bit', 'terminator', 'xterm-kitty']],
  [BASIC, ['cygwin', 'dtterm', 'eterm', 'gnome', 'hurd', 'jfbterm', 'konsole', 'kterm', 'mlterm', 'putty', 'st']],
];

/** @type {(env: NodeJS.ProcessEnv) => number} */
function buildServiceDepth(env) {
  const known = BUILD_SERVICES.find(([, names]) => names.some((name) => Object.hasOwn(env, name)));
  return known?.[0] ?? (env.CI_NAME === 'codeship' ? INDEXED : MONOCHROME);
}

/** @type {(env: NodeJS.ProcessEnv) => number | undefined} */
function programDepth({ TERM_PROGRAM: program, TERM_PROGRAM_VERSION: version }) {
  if (program === 'iTerm.app') return parseInt(version) >= 3 ? TRUE_COLOR : INDEXED;
  if (program === 'HyperTerm' || program === 'MacTerm') return TRUE_COLOR;
  return program === 'Apple_Terminal' ? INDEXED : undefined;
}

/** @type {(env: NodeJS.ProcessEnv) => number} */
function terminalDepth({ TERM = '', COLORTERM }) {
  if (COLORTERM === 'truecolor' || COLORTERM === '24bit' || TERM.includes('truecolor')) return TRUE_COLOR;
  if (TERM.startsWith('xterm-256')) return INDEXED;
  const name = TERM.toLowerCase();
  const known = TERMINALS.find(([, names]) => names.includes(name));
  if (known) return known[0];
  const isColored =
    ['ansi', 'color', 'linux', 'direct'].some((word) => name.includes(word)) ||
    ['con', 'rxvt', 'screen', 'vt100', 'vt220', 'xterm'].some((start) => name.startsWith(start));
  return isColored || COLORTERM ? BASIC : MONOCHROME;
}

/** @type {(env: NodeJS.ProcessEnv) => number} */
function colorDepth(env) {
  if (env.FORCE_COLOR !== undefined) return FORCED.get(env.FORCE_COLOR) ?? MONOCHROME;
  if (env.NODE_DISABLE_COLORS || env.NO_COLOR || env.TERM === 'dumb') return MONOCHROME;
  if (env.TMUX) return TRUE_COLOR;
  if (Object.hasOwn(env, 'TF_BUILD') && Object.hasOwn(env, 'AGENT_NAME')) return BASIC;
  if (Object.hasOwn(env, 'CI')) return buildServiceDepth(env);
  if ('TEAMCITY_VERSION' in env) return parseFloat(env.TEAMCITY_VERSION) >= 9.1 ? BASIC : MONOCHROME;
  return programDepth(env) ?? terminalDepth(env);
}

module.exports = { colorDepth };
