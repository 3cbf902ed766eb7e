// Writes docs/node-api-functions.md.

/** @typedef {import('./declarations.mjs').Declaration} Declaration */

/** @param {Declaration} d */
function row(d) {
  const refused = d.attributes.has('js') || d.attributes.has('throw') ? 'refused' : 'works';
  const where = d.topic ? (d.inC ? 'C, else Java' : 'Java') : 'C';
  return `| \`${d.name}\` | ${d.since} | ${refused} | ${where} |`;
}

/** @param {Declaration[]} declarations */
export function supportTable(declarations) {
  const exported = declarations.filter((d) => !d.internal);
  const experimental = exported.filter((d) => d.since === 'experimental').length;
  const sections = [...new Set(exported.map((d) => d.section))].map(
    (section) => `## ${section}

| Function | Version | With an exception pending | Runs in |
| --- | --- | --- | --- |
${exported
  .filter((d) => d.section === section)
  .map(row)
  .join('\n')}
`,
  );
  return `# Node-API functions

Gangway implements the ${exported.length - experimental} functions of Node-API versions 1 to 10 and the ${experimental} experimental ones that Node 24
exports. [Differences from Node](differences.md) lists where it behaves otherwise. "C, else Java" marks a function that
answers from the handle itself when it can.

The build generates this page from \`native/functions.def\`.

${sections.join('\n')}`;
}
