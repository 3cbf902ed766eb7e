// A program that dies of a value that is no Error is told where it was thrown.
const { spawnSync } = require('node:child_process');
const { root, write } = require('../modules/fixtures/tree.cjs');

write({
  'string.cjs': '// first\r\n// second\r  throw "out of paper";',
  'tick.cjs':
    'process.nextTick(() => {\n  try {\n    throw { code: 17 };\n  } finally {\n    try { throw 1; } catch {}\n  }\n});',
  'timer.mjs': 'await null;\nsetTimeout(() => { throw null; });',
});
const inContext = 'vm.runInNewContext("\\nthrow 1.5", {}, { filename: "page.js", lineOffset: 10 })';
for (const words of [['string.cjs'], ['tick.cjs'], ['timer.mjs'], ['-e', inContext]]) {
  const { status, stderr } = spawnSync(process.execPath, words, { cwd: root, encoding: 'utf8' });
  const lines = stderr
    .replace(root, 'ROOT')
    .split('\n')
    .filter((line) => line !== '');
  console.log(status, lines.slice(0, 4));
}
