const util = require('node:util');

function show(body) {
  try {
    console.log(body());
  } catch (error) {
    console.log(error.name, error.code, error.message);
  }
}

const options = {
  force: { type: 'boolean', short: 'f' },
  tag: { type: 'string', short: 't', multiple: true },
  out: { type: 'string', default: '.' },
};
show(() =>
  util.parseArgs({
    options,
    args: ['-fta', '--tag=b', '--no-force', 'x', '--', '-y'],
    allowPositionals: true,
    allowNegative: true,
    tokens: true,
  }),
);
for (const args of [['--nope'], ['x'], ['--out'], ['--force=1'], ['-t', '-f']])
  show(() => util.parseArgs({ options, args }));
show(() => ({
  ...util.parseEnv('# note\r\nexport B = two words # note\r\nA="x\\ny#"\r\nC=\'1\n2\'\nD=\nbare\nE="open\nB2=a=b'),
}));
show(() => String(new util.MIMEType(' Text/HTML ; Charset="utf\\-8"; a=1; a=2; b=" "; c')));
show(() => new util.MIMEType('text/ht ml'));
show(() => JSON.stringify(util.styleText(['bold', 'red'], 'a\x1b[39mb', { validateStream: false })));
show(() => util.stripVTControlCharacters('\x1b[1mplain\x1b[22m'));
show(() => [
  util.getSystemErrorName(-2),
  util.getSystemErrorMap().get(-13),
  util.toUSVString('a\ud800'),
  util.diff('abc', 'axc'),
]);
show(function here() {
  const [site] = util.getCallSites(1);
  return [site.functionName, site.scriptName === __filename];
});

async function main() {
  const halve = (value, done) => (value % 2 ? done(new Error('odd')) : done(null, value / 2));
  console.log(await util.promisify(halve)(4), await util.promisify(halve)(3).catch(String), util.promisify(halve).name);
  console.log(
    await new Promise((resolve) =>
      util.callbackify(() => Promise.reject(null))((error) => resolve([error.code, error.reason])),
    ),
  );

  process.on('warning', ({ name, code, message }) => console.log(name, code, message));
  const old = util.deprecate((value) => value, 'use another', 'OLD1');
  console.log(old(1), old(2), util.debuglog('quiet').enabled);

  const debounced = util.debounce((value) => value, 1);
  console.log(await Promise.all([debounced(1), debounced(2)]));
  const throttled = util.throttle((value) => value, 5, 1, { concurrency: 1, maxPending: 1 });
  console.log(await Promise.all([throttled(1), throttled(2), throttled(3).catch((error) => error.code)]));

  const controller = new AbortController();
  const aborted = util.aborted(controller.signal, controller);
  controller.abort();
  console.log((await aborted).type);
}
main();
