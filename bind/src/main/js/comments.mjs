// Reads documentation comments. The parser skips them, which saves a third of its time.
import * as ts from 'typescript';

/**
 * @typedef {object} Doc
 * @property {string} text Markdown
 * @property {{ name: string, text: string }[]} tags
 */

const SHOWN_LENGTH = 100;

/** @type {(declaration: ts.Node | undefined) => Doc | undefined} */
export function docOf(declaration) {
  const node = declaration && ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (!node || node.pos < 0) return undefined;
  const { text } = sourceOf(node);
  const comment = ts
    .getLeadingCommentRanges(text, node.pos)
    ?.findLast(({ pos, end }) => text.startsWith('/**', pos) && end - pos > '/**/'.length);
  return comment && parse(text.slice(comment.pos + '/**'.length, comment.end - '*/'.length));
}

/** @type {(body: string) => Doc} */
function parse(body) {
  const parts = [{ name: '', text: '' }];
  let inCode = false;
  for (const starred of body.split('\n')) {
    let line = starred.replace(/^\s*(\* ?)?/, '').trimEnd();
    const tag = inCode ? null : /^\s*@(\w+)(?:\s+|$)/.exec(line);
    if (tag) {
      parts.push({ name: tag[1], text: '' });
      line = line.slice(tag[0].length);
    }
    if (line.split('```').length === 2) inCode = !inCode;
    parts[parts.length - 1].text += `${line}\n`;
  }
  const [summary, ...tags] = parts.map(({ name, text }) => ({ name, text: text.trim() }));
  return { text: summary.text, tags };
}

/** @type {(declaration: ts.Node | undefined) => string} a declaration's own text, on one short line */
export function excerptOf(declaration) {
  if (!declaration || declaration.pos < 0) return '';
  const text = sourceOf(declaration)
    .text.slice(declaration.pos, declaration.end)
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^ ?(export )?(declare )?|[;,]$/g, '');
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}...` : text;
}

/** @type {(node: ts.Node) => ts.SourceFile} */
export const sourceOf = (node) => ts.findAncestor(node, ts.isSourceFile);
