// The locale, libraries and children that an addon has, whatever the JVM did to the process.
const { execFileSync } = require('node:child_process');
const { Worker, isMainThread, parentPort } = require('node:worker_threads');
const { load } = require('../fixtures/support.cjs');

const addon = load('surroundings');

// Of the ignored signals only 1 to 8 are shown, since Node itself passes on SIGPIPE and SIGXFSZ.
const SIGNALS = `sed -n 's/^SigBlk:./blocked /p; s/^SigIgn:.*\\(..\\)$/ignored \\1/p' /proc/self/status`;
const FILES = `for f in /proc/$$/fd/*; do [ "\${f##*/}" -gt 2 ] && [ -f "$f" ] && readlink "$f"; done`;
const oneLine = (text) => text.trim().replaceAll('\n', ', ');

function children(ways) {
  return ways.flatMap((way) => [
    `${way}: ${oneLine(addon.run(way, `exec ${SIGNALS} >/dev/fd/$pipe`, false))}`,
    `${way} on a thread, files: ${oneLine(addon.run(way, `(${FILES}) >/dev/fd/$pipe; exit 3`, true))}`,
  ]);
}

if (isMainThread) {
  console.log(addon.locales());
  console.log(addon.changeLocale());
  console.log('uses the C++ runtime:', addon.usesUnnamedLibrary());
  console.log(children(['fork', 'posix_spawn', 'posix_spawnp', 'system', 'popen']).join('\n'));
  console.log(addon.pipeCommands());
  console.log('child_process:', oneLine(execFileSync('sh', ['-c', `${FILES}; exec ${SIGNALS}`], { encoding: 'utf8' })));
  new Worker(__filename).on('message', (lines) => console.log(`in a worker:\n${lines.join('\n')}`));
} else {
  parentPort.postMessage([addon.locales(), ...children(['fork', 'system'])]);
}
