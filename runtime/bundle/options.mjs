// Reads internal/process/options.txt, whose first lines give its format.

/**
 * @param {string} table
 * @returns {string} the source of the module that internal/process/environment-options.d.ts declares
 */
export function environmentOptionsModule(table) {
  const options = [];
  let isAccepted = false;
  for (const line of table.split('\n')) {
    if (line === '' || line.startsWith('#')) continue;
    if (line.startsWith('[')) {
      const heading = /^\[(honoured|ignored|refused) (anywhere|command-line)\]$/.exec(line);
      if (!heading) throw new Error(`options.txt has an unknown heading: ${line}`);
      isAccepted = heading[1] !== 'refused' && heading[2] === 'anywhere';
      continue;
    }
    const row = /^(!?)((?:-[\w.-]+ )*--[\w.-]+)(=\S+|\[=\S+)?(?: {2}.*)?$/.exec(line);
    if (!row) throw new Error(`options.txt has a line that is no option: ${line}`);
    const [, mark, spellings, argument = ''] = row;
    const needsValue = argument.startsWith('=');
    if (isAccepted) options.push({ spellings: spellings.split(' '), needsValue, hasOpposite: !needsValue && !mark });
  }
  return `exports.options = ${JSON.stringify(options)};\n`;
}
