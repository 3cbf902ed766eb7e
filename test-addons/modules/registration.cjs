const { load } = require('../fixtures/support.cjs');

const first = load('registration');
console.log('load', first.loads, 'of release', first.release);
console.log('the version is that of process.versions:', first.version === process.versions.node);
console.log('it follows the rules of version 8:', first.primitiveReference);

// The constructor does not run again, so the host has to remember the registration.
const second = { exports: { given: true } };
process.dlopen(second, `${process.env.TEST_ADDONS}/registration.node`);
console.log('load', second.exports.loads, 'filled the given exports:', second.exports.given);

try {
  process.dlopen({ exports: {} }, `${process.env.TEST_ADDONS}/absent.node`);
} catch (error) {
  console.log(error.code, 'names the file:', error.message.includes('absent.node'));
}
