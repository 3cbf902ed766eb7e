// Writes the built-in modules that hold a unit's `script` groups.
import { inScript, valueOf } from './per-processor.mjs';

/** @type {(all: import('./per-processor.mjs').Measurements, unit: import('./declarations.mjs').Unit) => [string, string][]} */
export function scriptFiles(all, unit) {
  /** @type {Map<string, string>} */
  const files = new Map();
  for (const { file, group, entries } of unit.scripts) {
    const name = `internal/platform/${file}.js`;
    const lines = entries.map((entry) => `  ${entry.name}: ${valueOf(inScript, all, entry.expression)},\n`);
    const before = files.get(name) ?? `// Generated from platform/declarations/${unit.name}.def.\n`;
    files.set(name, `${before}\nexports.${group} = {\n  __proto__: /** @type {null} */ (null),\n${lines.join('')}};\n`);
  }
  return [...files];
}
