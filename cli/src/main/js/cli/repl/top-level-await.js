// Rewrites input that awaits as an async function, whose declarations stay in the global scope.
const { errorIn, parse } = require('./syntax.js');

/** @typedef {import('acorn').AnyNode} Node */
/** @typedef {{ start: number, end: number, text: string }} Edit */

/** @type {(node: Node, parent?: Node) => Generator<[Node, Node | undefined]>} each node outside functions, with its parent */
function* walk(node, parent) {
  yield [node, parent];
  if (node.type.includes('Function') || node.type === 'StaticBlock') return;
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === 'string') yield* walk(child, node);
  }
}

/** @type {(node: Node) => boolean} */
const awaits = (node) => node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);

/** @type {(pattern: Node | null) => string[]} */
function namesIn(pattern) {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'Property':
      return namesIn(pattern.value);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** @type {(node: import('acorn').VariableDeclaration, parent: Node) => Edit[]} turns a declaration into assignments */
function asAssignments(node, parent) {
  const keyword = { start: node.start, end: node.start + node.kind.length };
  if ('left' in parent && parent.left === node) return [{ ...keyword, text: '' }];
  const { end } = node.declarations.at(-1);
  const isLoopHead = parent.type === 'ForStatement' && parent.init === node;
  return [
    { ...keyword, text: 'void (' },
    { start: end, end: node.end, text: isLoopHead ? ')' : ');' },
  ];
}

/**
 * @param {string} code
 * @returns {string | undefined} a script whose value is a promise of `{ value }`, so that a final promise is not awaited
 */
exports.wrapAwait = (code) => {
  if (errorIn(code)) return undefined;
  const program = parse(code);
  const nodes = [...walk(program)];
  if (!nodes.some(([node]) => awaits(node))) return undefined;

  let declarations = '';
  let functions = '';
  /** @type {Edit[]} */
  const edits = [];
  for (const [node, parent] of nodes) {
    const { start, end } = node;
    if (
      node.type === 'VariableDeclaration' &&
      (node.kind === 'var' || (parent === program && !node.kind.includes('using')))
    ) {
      const names = node.declarations.flatMap((declarator) => namesIn(declarator.id));
      if (names.length > 0) declarations += `${node.kind === 'var' ? 'var' : 'let'} ${names.join(', ')}; `;
      edits.push(...asAssignments(node, parent));
    } else if (parent === program && node.type === 'ClassDeclaration') {
      declarations += `let ${node.id.name}; `;
      edits.push({ start, end: start, text: `;${node.id.name} = ` }, { start: end, end, text: ';' });
    } else if (parent === program && node.type === 'FunctionDeclaration') {
      functions += `\n${code.slice(start, end)}`;
      edits.push({ start, end, text: `;${code.slice(start, end).replace(/[^\n]/g, '')}` });
    } else if (node === program.body.at(-1) && node.type === 'ExpressionStatement') {
      const close = code[end - 1] === ';' ? end - 1 : end;
      edits.push({ start, end: start, text: ';return { value: (' }, { start: close, end, text: ') };' });
    }
  }

  let body = '';
  let copied = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    body += code.slice(copied, start) + text;
    copied = end;
  }
  return `${declarations}(async () => { ${body}${code.slice(copied)}\n})();${functions}`;
};
