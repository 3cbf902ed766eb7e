// Glob patterns, through the major version of minimatch that Node 24 has. The next one reads some patterns otherwise.
const { checkString } = require('./segments.js');
const { Minimatch } = require('../../vendor/minimatch.js');

/** @typedef {import('minimatch').Minimatch} Matcher */

const MAX_RECENT = 256;

/** @type {Map<string, Matcher>} callers tend to try one pattern on many paths, and compiling costs more than matching */
const recent = new Map();

/** @type {(pattern: string, windows: boolean) => Matcher} */
function compile(pattern, windows) {
  const platform = windows ? 'win32' : 'linux';
  const key = `${platform} ${pattern}`;
  if (!recent.has(key)) {
    if (recent.size === MAX_RECENT) recent.delete(recent.keys().next().value);
    const options = { nocomment: true, nonegate: true, optimizationLevel: 2, windowsPathsNoEscape: true };
    recent.set(key, new Minimatch(pattern, { ...options, platform }));
  }
  return recent.get(key);
}

/** @type {(path: string, pattern: string, windows: boolean) => boolean} */
function matches(path, pattern, windows) {
  checkString(path, 'path');
  checkString(pattern, 'pattern');
  return compile(pattern, windows).match(path);
}

module.exports = { compile, matches };
