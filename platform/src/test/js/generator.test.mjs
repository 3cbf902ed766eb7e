import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../generator/declarations.mjs';
import { javaFiles } from '../../../generator/java.mjs';
import { measure } from '../../../generator/measure.mjs';
import { scriptFiles } from '../../../generator/scripts.mjs';

const unitOf = (entries) => parse('Sample', `#include <stdlib.h>\n#include <unistd.h>\nlookup inProcess\n${entries}`);

/** Measures with two sets of options, which stand for two processors. */
function generate(entries, x64 = [], arm64 = []) {
  const unit = unitOf(entries);
  const all = { x64: measure(unit, ['cc', ...x64]), arm64: measure(unit, ['cc', ...arm64]) };
  return [...javaFiles(all, unit), ...scriptFiles(all, unit)].map(([, text]) => text).join('\n');
}

test('Java types follow from the C types', () => {
  const java = generate('off_t lseek(int file, off_t to, int from);\nlayout ldiv_t: rem');
  assert.match(java, /public static long lseek\(int file, long to, int from\)/);
  assert.match(java, /long SIZE = 16;[^]*long REM = 8;[^]*public static long rem\(long struct\)/);
});

for (const [entry, reason] of [
  ['int close(long file);', /declaration_of_close/],
  ['int close(int file, int extra);', /declaration_of_close/],
  ['int sysconf(int name);', /declaration_of_sysconf/],
  ['int no_such_function(void);', /no_such_function/],
  ['address no_such_variable', /no_such_variable/],
  ['constant NO_SUCH_CONSTANT', /NO_SUCH_CONSTANT/],
  ['layout div_t: no_such_field', /no_such_field/],
  ['div_t div(int a, int b);', /div_t cannot be passed/],
  ['double atof(const char *text);', /no signature that fits atof/],
]) {
  test(`refuses ${entry}`, () => assert.throws(() => generate(entry), reason));
}

test('a value that differs is chosen by processor', () => {
  const text = generate('constant N\nscript file.group: N', ['-DN=1'], ['-DN=2']);
  assert.match(text, /int N = Processor.current\(\) == Processor.ARM64 \? 2 : 1;/);
  assert.match(text, /N: .*arch === 'arm64' \? 2 : 1,/);
});

test('a type that differs is refused', () => {
  const entry = 'pointer void T(W word);';
  const options = (type) => [`-DW=${type}`, `-DT=void (*)(${type})`];
  assert.throws(() => generate(entry, options('int'), options('long')), /int on one processor and long on another/);
});
