// Files as editors save them, under names that people give them.
const { importHere, requireHere, show, showAsync, write } = require('./fixtures/tree.cjs');

const SAVED = {
  clean: (text) => text,
  mark: (text) => `\uFEFF${text}`,
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  'ü 日本 %41': (text) => text,
};
const LINE = 'new Error().stack.split("\\n")[1].split(":").slice(-2).map((number) => parseInt(number))';

(async () => {
  for (const [name, save] of Object.entries(SAVED)) {
    write({
      [`${name}/package.json`]: save('{\n"main": "start.js"\n}\n'),
      [`${name}/start.js`]: save(
        `// é\nmodule.exports = [\`a\nb\`, ${LINE}, require("./data.json"), __filename]; // no newline`,
      ),
      [`${name}/data.json`]: save('{\n"text": "é"\n}\n'),
      [`${name}/start.mjs`]: save(
        `import data from "./data.json" with { type: "json" };\nexport default [${LINE}, data, import.meta.url, import.meta.filename];`,
      ),
    });
    show(`require ${name}`, () => requireHere(`./${name}`));
    await showAsync(`import ${name}`, () => importHere(`./${encodeURIComponent(name)}/start.mjs`));
  }
  write({
    'tool.js': `#!/usr/bin/env node\r\nmodule.exports = ${LINE};`,
    'tool.mjs': `#!/usr/bin/env node\nexport default ${LINE};`,
    'only.js': '#!/usr/bin/env node',
    'empty.js': '',
    'empty.mjs': '',
    'invalid.js': Buffer.from('module.exports = "a\xffb"', 'latin1'),
  });
  for (const name of ['tool.js', 'tool.mjs', 'only.js', 'empty.js', 'empty.mjs', 'invalid.js'])
    show(name, () => requireHere(`./${name}`));
})();
