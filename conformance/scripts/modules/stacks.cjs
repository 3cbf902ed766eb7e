const { importHere, requireHere, root, show, write } = require('./fixtures/tree.cjs');

write({
  'first-line.js': 'module.exports = new Error();',
  'first-line.mjs': 'export const error = new Error();',
  'awaits.mjs': 'export const error = new Error();\nawait 0;',
  'frames.js': `class Shape {
  constructor() { this.error = new Error(); }
  static make() { return new Shape(); }
  copy() { return [0].map(() => Shape.make())[0]; }
}
exports.nested = function nested() { return new Shape().copy().error; };
exports.chain = function chain(value) {
  return value
    .first
    .second;
};
exports.later = async function later() { await (async function inner() { await 0; throw new Error(); })(); };`,
  'sites.js': `module.exports = function sites() {
  const saved = Error.prepareStackTrace;
  Error.prepareStackTrace = (_, frames) => frames;
  const holder = {};
  Error.captureStackTrace(holder, sites);
  const { stack } = holder;
  Error.prepareStackTrace = saved;
  return stack;
};`,
  'caller.js':
    'const sites = require("./sites");\nfunction Widget() { this.sites = [0].map(function each() { return sites(); })[0]; }\nmodule.exports = new Widget().sites;',
  'token.js': '\n\tlet a = ;',
  'name.js': 'a b',
  'open.js': 'if (a) {\n',
  'closed.js': 'a;\n}\nb;',
  'twice.cjs': 'let a;\nlet a;',
});

const frames = (error, count) =>
  error.stack
    .split('\n')
    .slice(1, count + 1)
    .map((line) => line.trim());
function thrownBy(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

show('CommonJS', () => frames(requireHere('./first-line'), 1));
show('ES module', () => frames(requireHere('./first-line.mjs').error, 1));
const { nested, chain, later } = requireHere('./frames');
show('names', () => frames(nested(), 6));
show('chain', () =>
  frames(
    thrownBy(() => chain({})),
    1,
  ),
);

const READERS = [
  'getFileName',
  'getLineNumber',
  'getColumnNumber',
  'getFunctionName',
  'getTypeName',
  'isConstructor',
  'isEval',
  'toString',
];
for (const site of requireHere('./caller').slice(0, 4))
  show('call site', () => READERS.map((reader) => site[reader]()));

for (const name of ['token.js', 'name.js', 'open.js', 'closed.js', 'twice.cjs']) {
  show(name, () => thrownBy(() => requireHere(`./${name}`)).stack.split('\n    at ')[0]);
}
const ownFrames = (error) => frames(error, 10).filter((frame) => frame.includes(root));
(async () => {
  await later().catch((error) => show('async', () => ownFrames(error).map((frame) => frame.split(':').slice(0, 2))));
  const { error } = await importHere('./awaits.mjs');
  show('top-level await', () => ownFrames(error));
})();
