import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const SUFFIX = '?raw';
// An ending of its own keeps the bundler from reading the file as CSS or JavaScript.
const RESOLVED = '.as-text';

/** Gives `import text from './file?raw'` the file's text, so that the inbox's page travels inside the program. */
export const rawImports = {
  name: 'raw-imports',
  resolveId: (id, importer) =>
    id.endsWith(SUFFIX) ? resolve(dirname(importer), id.slice(0, -SUFFIX.length)) + RESOLVED : null,
  load: (id) =>
    id.endsWith(RESOLVED)
      ? { code: readFileSync(id.slice(0, -RESOLVED.length), 'utf8'), moduleType: 'text' }
      : null,
};
