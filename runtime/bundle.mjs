// Bundles each entry in src/main/js/vendor with the npm packages that it requires, and collects their licences.
// Also turns the table of options into a module.
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspectPlugin } from './bundle/inspect.mjs';
import { environmentOptionsModule } from './bundle/options.mjs';
import { streamsPlugin } from './bundle/streams.mjs';
import { urlPlugin } from './bundle/url.mjs';

const here = path.dirname(fileURLToPath(import.meta.url));
const entries = path.join(here, 'src/main/js/vendor');
const output = path.join(here, 'target/bundled');

/**
 * @param {string} folder a package's root
 * @returns {string} its name, version and licence text
 */
function notice(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? fs.readFileSync(path.join(folder, file), 'utf8').trim() : '';
  return `${name} ${version} (${license})\n\n${text}\n`;
}

fs.rmSync(output, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: here,
  entryPoints: fs.readdirSync(entries).map((name) => path.join(entries, name)),
  outdir: path.join(output, 'dev/gangway/internal/js/vendor'),
  bundle: true,
  platform: 'node',
  format: 'cjs',
  // Names stay, because they show in stack traces and inspected objects.
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: 'none',
  metafile: true,
  plugins: [inspectPlugin, streamsPlugin, urlPlugin],
});

const processFolder = path.join(output, 'dev/gangway/internal/js/internal/process');
const optionTable = fs.readFileSync(path.join(here, 'src/main/js/internal/process/options.txt'), 'utf8');
fs.mkdirSync(processFolder, { recursive: true });
fs.writeFileSync(path.join(processFolder, 'environment-options.js'), environmentOptionsModule(optionTable));

const packages = Object.keys(metafile.inputs)
  .map((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? '')
  .filter(Boolean);
const notices = [...new Set(packages)].sort().map((folder) => notice(path.resolve(here, folder)));
fs.mkdirSync(path.join(output, 'META-INF'), { recursive: true });
fs.writeFileSync(path.join(output, 'META-INF/gangway-javascript-notices.txt'), notices.join(`\n${'-'.repeat(80)}\n`));
