import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Rolldown } from 'tsdown';

const IMPORT = /^(.*)\?(raw|bundle)$/;
// An ending of its own keeps the bundler from reading the file as CSS or JavaScript.
const RESOLVED = /^(.*)\.as-(raw|bundle)$/;

/**
 * Lets the inbox's page travel inside the program. `import text from './file?raw'` gives the file's text, and
 * `?bundle` gives one script for the browser.
 */
export const pageFiles = {
  name: 'page-files',
  enforce: 'pre',
  resolveId(id, importer) {
    const [, path, form] = IMPORT.exec(id) ?? [];
    return path ? `${resolve(dirname(importer), path)}.as-${form}` : null;
  },
  async load(id) {
    const [, path, form] = RESOLVED.exec(id) ?? [];
    if (!path) return null;
    const text = form === 'raw' ? readFileSync(path, 'utf8') : await bundle(path);
    return { code: `export default ${JSON.stringify(text)};`, moduleType: 'js' };
  },
};

async function bundle(input) {
  const { output } = await Rolldown.build({
    input,
    platform: 'browser',
    tsconfig: resolve(dirname(input), 'tsconfig.json'),
    write: false,
    output: { minify: true },
  });
  // Preact's licence travels with its code.
  const [preact] = output[0].moduleIds.flatMap((id) => /^.*node_modules[\\/]preact(?=[\\/])/.exec(id) ?? []);
  return `/*! Preact\n${readFileSync(`${preact}/LICENSE`, 'utf8')}*/\n${output[0].code}`;
}
