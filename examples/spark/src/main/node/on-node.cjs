// Prints what the job should give for each line of a file: the line minified, or the reason why it cannot be.
const { readFileSync } = require('node:fs');
const { transform } = require('lightningcss');

for (const line of readFileSync(process.argv[2], 'utf8').split('\n').slice(0, -1)) {
  try {
    console.log(transform({ filename: 'row.css', code: Buffer.from(line), minify: true }).code.toString());
  } catch (error) {
    console.log(`error: ${error instanceof Error ? error.message : error}`);
  }
}
