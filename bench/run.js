// Usage: npm run bench [-- verify http stores inbox delivery large-inbox tenants refusals startup]
// With --runs 3, each figure is a range. `inbox` takes --rows storing, and `delivery`, `large-inbox` and `tenants` take
// --rows plain,tx, --scale 0.1 and --rounds 1.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { printRanges } from './lib/runs.js';

const SECTIONS = [
  'verify',
  'http',
  'stores',
  'inbox',
  'delivery',
  'large-inbox',
  'tenants',
  'refusals',
  'startup',
];
const text = { type: 'string' };
const { values, positionals } = parseArgs({
  options: { rows: text, scale: text, rounds: text, runs: text },
  allowPositionals: true,
});
const wanted = positionals.length > 0 ? positionals : SECTIONS;
if (!wanted.every((name) => SECTIONS.includes(name))) {
  console.error(`Choose from: ${SECTIONS.join(', ')}`);
  process.exit(2);
}
const [scale, rounds, runs] = [values.scale ?? 1, values.rounds ?? 3, values.runs ?? 1].map(Number);
if (!(scale > 0 && [rounds, runs].every((count) => Number.isInteger(count) && count > 0))) {
  console.error('--scale must be above 0, and --rounds and --runs whole numbers above 0');
  process.exit(2);
}

function chooseRows(names) {
  const chosen = values.rows?.split(',') ?? names;
  if (!chosen.every((name) => names.includes(name))) throw new Error(`Choose rows from: ${names.join(', ')}`);
  return chosen;
}
const scaled = (size) => Math.max(1, Math.round(size * scale));

console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0].model}`);
if (runs > 1) await printRanges(import.meta.filename, process.argv.slice(2), runs);
else for (const name of wanted) await (await import(`./${name}.js`)).run({ chooseRows, scaled, rounds });
