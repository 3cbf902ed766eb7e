const vm = require('node:vm');

async function show(label, action) {
  try {
    console.log(`${label}: ${JSON.stringify(await action())}`);
  } catch (error) {
    console.log(`${label}: ${error.name} ${error.code ?? '-'} ${error.message}`);
  }
}
function stackOf(action, lines) {
  try {
    return action();
  } catch (error) {
    return error.stack.split('\n').slice(0, lines);
  }
}
const PLACE = 'new Error().stack.split("\\n")[1].trim()';

(async () => {
  process.removeAllListeners('warning');
  await show('this context', () => [
    vm.runInThisContext('var shared = 1; let hidden = 2; typeof require'),
    globalThis.shared,
    vm.runInThisContext('hidden'),
  ]);
  await show('names', () => [vm.runInThisContext(PLACE), vm.runInThisContext(PLACE, 'named.mjs')]);
  await show('offsets', () =>
    [5, -1].map((offset) =>
      vm.runInNewContext(` [${PLACE},\n\n${PLACE}]`, {}, { filename: 'a.js', lineOffset: 9, columnOffset: offset }),
    ),
  );
  await show('syntax error', () =>
    stackOf(() => new vm.Script('1;\nlet a = );', { filename: 'bad.js', lineOffset: 2 }), 5),
  );
  await show('displayErrors', () =>
    [true, false].map((displayErrors) =>
      stackOf(() => vm.runInThisContext(' throw new Error("x")', { displayErrors }), displayErrors ? 5 : 2),
    ),
  );
  await show('source map', () => new vm.Script('1\n//# sourceMappingURL=a.map').sourceMapURL);
  await show('cached data', () => new vm.Script('1', { cachedData: Buffer.from('stale') }).cachedDataRejected);

  await show('timeout', () =>
    vm.runInThisContext('try { for (;;); } finally { globalThis.cleaned = true; }', { timeout: 20 }),
  );
  await show('no finally after a timeout', () => typeof cleaned);
  await show('outer timeout', () =>
    vm.runInNewContext('vm.runInNewContext("for (;;);", {}, { timeout: 600000 })', { vm }, { timeout: 30 }),
  );
  await show('in time', () => vm.runInThisContext('1 + 1', { timeout: 600_000 }));
  await show('bad timeout', () => vm.runInThisContext('1', { timeout: 0 }));
  await show('bad option', () => new vm.Script('1', { lineOffset: 'one' }));

  const add = vm.compileFunction('return a + b // sum', ['a', 'b']);
  await show('function', () => [add(1, 2), add.length, add.name, add.toString()]);
  await show('function place', () => vm.compileFunction(`return ${PLACE}`, [], { filename: 'f.js' })());
  await show('function context', () =>
    vm.compileFunction('return given', [], { parsingContext: vm.createContext({ given: 3 }) })(),
  );
  await show('function scopes', () =>
    vm.compileFunction('return [a, b]', [], { contextExtensions: [{ a: 1, b: 1 }, { b: 2 }] })(),
  );
  await show('body stays a body', () => vm.compileFunction('}); (function () {'));

  const importing = 'import("node:path")';
  await show('import without a loader', () => vm.runInThisContext(importing));
  const options = { filename: __filename, importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
  await show('import', async () => [
    (await vm.runInThisContext(importing, options)).sep,
    (await vm.runInNewContext(importing, {}, options)).sep,
  ]);
  await show('import in a function', async () => (await vm.compileFunction(`return ${importing}`, [], options)()).sep);
})();
