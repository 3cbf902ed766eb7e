// Starts the programs that are not one file.
const { checkSyntax, evalMain } = require('node:internal/modules/entry');
const { hasOption, optionValue } = require('node:internal/options');

exports.applySettings = () => {
  if (hasOption('--title')) process.title = optionValue('--title');
  if (hasOption('--stack-trace-limit')) Error.stackTraceLimit = Number(optionValue('--stack-trace-limit'));
};

exports.runEval = () => {
  const source = optionValue('--eval');
  Object.assign(process, { _eval: source });
  evalMain(source, { print: hasOption('--print') });
};

exports.runTests = () => require('node:internal/test-runner/main').runTestFiles(process.argv.slice(1));

exports.runStdin = () => {
  /** @type {Buffer[]} */
  const chunks = [];
  process.stdin.on('data', (/** @type {Buffer} */ chunk) => chunks.push(chunk));
  process.stdin.once('end', () => {
    const source = internalBinding('modules/sources').decodeText('[stdin]', Buffer.concat(chunks));
    if (hasOption('--check')) checkSyntax('[stdin]', source);
    else evalMain(source, { name: '[stdin]', print: hasOption('--print') });
  });
};
