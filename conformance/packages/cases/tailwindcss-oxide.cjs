// @tailwindcss/oxide: finds class names in source files.
const path = require('node:path');
const { Scanner } = require('@tailwindcss/oxide');
const { fails, project, show } = require('./fixtures/report.cjs');

async function main() {
  const base = project({
    'index.html': '<p class="flex md:p-4">',
    'src/app.jsx': '<a className="w-[3px] underline" />',
  });
  const scanner = new Scanner({ sources: [{ base, pattern: '**/*', negated: false }] });
  show('scan', scanner.scan().sort());
  show('files', scanner.files.map((file) => path.relative(base, file)).sort());
  show('text', scanner.scanFiles([{ content: '<i class="grid flex">', extension: 'html' }]));
  show('positions', scanner.getCandidatesWithPositions({ content: 'é "mt-2"', extension: 'html' }));
  await fails('missing field', () => new Scanner({ sources: [{ base }] }));
}

main();
