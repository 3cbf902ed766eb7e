const { spawnSync } = require('node:child_process');

function run(args, wanted) {
  const { stdout, status } = spawnSync(process.execPath, args, { cwd: `${__dirname}/fixtures`, encoding: 'utf8' });
  const lines = stdout.split('\n').filter((line) => wanted.test(line) && !line.includes('duration_ms'));
  console.log(lines.join('\n').replace(/ \([\d.]+ms\)/g, ''), '\nstatus', status);
}

run(['--test', '--test-reporter=tap'], /^ *(ok|not ok|#|1\.\.|failureType)/);
run(['--test-name-pattern=second|skipped', 'sample.test.cjs'], /./);
