// The entry point that Java calls.
import { openPackage, Refusal } from './program.mjs';
import { ShapeGraph } from './shapes.mjs';

/**
 * @param {import('./program.mjs').Files} files
 * @param {string} root the folder that holds node_modules, with forward slashes
 * @param {string} specifier
 * @returns {string} the JSON of a Java `Declarations`, or of an object whose `refusal` says why there is none
 */
export function describePackage(files, root, specifier) {
  try {
    const { checker, exported, loading, origin } = openPackage(files, root, specifier);
    const graph = new ShapeGraph(checker);
    const module = graph.describeModule(exported);
    return JSON.stringify({ specifier, origin, loading, module, shapes: graph.shapes });
  } catch (error) {
    if (error instanceof Refusal) return JSON.stringify({ refusal: error.message });
    throw error;
  }
}
