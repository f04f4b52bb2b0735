import { readFileSync } from 'node:fs';
import { code, described } from './describe.js';

const DAY = 24 * 3600;
const GENERATED = /(<!-- generated: (.+?) -->\n).*?(<!-- end -->)/gs;

/** Padded as the formatter would pad it. */
function table(heads, rows) {
  const widths = heads.map((_head, column) => Math.max(...[heads, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [heads, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

const namesWhere = (holds) =>
  described
    .filter(holds)
    .map(({ name }) => code(name))
    .join(', ');

function duration(seconds) {
  if (seconds === undefined) return 'no signed time';
  if (seconds > 2 * DAY) return `${seconds / DAY} days`;
  return seconds % 3600 !== 0 ? `${seconds / 60} min` : `${seconds / 3600} h`;
}

function answer({ status = 200, text, json }) {
  const body = json ? JSON.stringify(json) : text;
  return body ? `${status} ${code(body)}` : `${status}`;
}

const overview = ({ name, call, proof, tolerance, id, acknowledgement, retries }) => [
  `[${code(call ? call.replace(/\(.*/s, '()') : name)}](provider-notes.md#${name})`,
  proof,
  duration(tolerance),
  id,
  answer(acknowledgement),
  retries,
];

function notesOn({ name, title, call, secret, authentication, sdk, notes = [], example }) {
  const checked = sdk ? ` Tested against ${code(sdk.name)}.` : '';
  const lines = [
    ...(call ? [`**Provider:** ${code(call)}`] : []),
    `**Secret:** ${secret}`,
    `**Check:** ${authentication}${checked}`,
    ...notes,
  ];
  const parts = [`## ${name}`, title, lines.map((line) => `- ${line}`).join('\n')];
  return [...parts, ...(example ? [`\`\`\`ts\n${example}\n\`\`\``] : [])].join('\n\n');
}

function replays() {
  const having = (signsTime, signsId) =>
    namesWhere(
      ({ tolerance, id }) =>
        (tolerance !== undefined) === signsTime && ['signed', 'digest'].includes(id) === signsId,
    );
  return [
    `- **No signed time and no signed id.** A replay is accepted until the secret changes, even with a store: ${having(false, false)}.`,
    `- **A signed id, but no signed time.** A replay is accepted once the store has forgotten the id: ${having(false, true)}.`,
    `- **A signed time, but no signed id.** A replay is accepted within the time allowed, even with a store: ${having(true, false)}.`,
  ].join('\n');
}

function handshakes() {
  const sentences = new Set(described.map(({ handshake }) => handshake).filter(Boolean));
  return [...sentences]
    .map((text) => `- ${namesWhere(({ handshake }) => handshake === text)}: ${text}`)
    .join('\n');
}

const SECTIONS = {
  providers: () =>
    table(
      ['Provider', 'Authentic', 'Time allowed', 'Event id', 'Answer', 'Retries'],
      described.map(overview),
    ),
  replays,
  'unsigned types': () =>
    `All or part of \`event.type\` comes from an unsigned header for ${namesWhere((row) => row.hasUnsignedType)}.`,
  ordering: () =>
    table(
      ['Provider', 'Subject', 'Version'],
      described
        .filter(({ ordering }) => ordering)
        .map(({ name, ordering }) => [code(name), ordering.subject, ordering.version]),
    ),
  handshakes,
  notes: () => described.map(notesOn).join('\n\n'),
};

/** Each page with generated parts: as it is saved, and as it should be. */
export const pages = ['providers.md', 'provider-notes.md'].map((name) => {
  const url = new URL(`../../../docs/reference/${name}`, import.meta.url);
  const saved = readFileSync(url, 'utf8');
  const fresh = saved.replace(
    GENERATED,
    (_all, start, part, end) => `${start}\n${SECTIONS[part]()}\n\n${end}`,
  );
  return { name, url, saved, fresh };
});
