// raw-body's dependencies call require() on Node's built-in modules, which throws once esbuild has put them
// in an ES module bundle. So the ES module build carries raw-body inside it, with those calls turned into
// imports. The CommonJS build loads it from node_modules as usual.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';

const STAND_IN = '\0stand-in:';

// `bytes` calls no require(), and is one of core's own dependencies.
const staysOutside = (name) => isBuiltin(name) || name === 'bytes';

const plugin = {
  name: 'inline-raw-body',
  resolveId: {
    order: 'pre',
    handler(name, _importer, { kind }) {
      if (kind === 'require-call' && (staysOutside(name) || name === 'iconv-lite')) return STAND_IN + name;
    },
  },
  load(id) {
    if (!id.startsWith(STAND_IN)) return;
    const name = id.slice(STAND_IN.length);
    // iconv-lite is 500 kB of tables for decoding text, and sealhook only ever asks for bytes.
    if (!staysOutside(name)) return 'export {};';
    return `export { default as 'module.exports' } from '${isBuiltin(name) ? 'node:' : ''}${name}';`;
  },
  // Each package's licence travels with its code.
  renderChunk(code, { moduleIds }) {
    const folders = new Set(moduleIds.flatMap((id) => /^.*node_modules[\\/][^\\/]+/.exec(id) ?? []));
    const licences = [...folders].map((folder) => `/*!\n${readFileSync(`${folder}/LICENSE`, 'utf8')}*/\n`);
    return licences.length > 0 ? licences.join('') + code : null;
  },
};

/** Options for tsdown. */
export const inlineRawBody = { deps: { alwaysBundle: (name) => name === 'raw-body' }, plugins: [plugin] };
