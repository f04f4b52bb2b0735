import type { HealthOptions, InboxHealth } from '@sealhook/core';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { type OutputOptions, report, table, toTheSecond } from '../lib/output.js';

const HEADINGS = [
  'PROVIDER',
  'PENDING',
  'RUNNING',
  'DEAD',
  'UNHANDLED',
  'OLDEST DUE',
  'LAST RECEIVED',
  'REFUSED',
];

export async function showHealth(
  { inbox }: OpenInbox,
  options: HealthOptions & OutputOptions,
): Promise<void> {
  const { maxWait, maxFailing, maxSilence } = options;
  const health = await inbox.health({ maxWait, maxFailing, maxSilence });
  const { problems, providers } = health;
  report(options, forJson(health), [
    ...(problems.length === 0 ? ['No problems.'] : problems.map(describeProblem)),
    ...(providers.length === 0 ? [] : ['', ...table([HEADINGS, ...providers.map(cellsOf)])]),
  ]);
}

/** With `null` for what is absent, as in the other commands. */
function forJson({ ok, problems, providers }: InboxHealth): {
  ok: boolean;
  problems: object;
  providers: object;
} {
  const withNulls = (fields: object): object =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, value ?? null]));
  return { ok, problems: problems.map(withNulls), providers: providers.map(withNulls) };
}

function describeProblem({
  severity,
  code,
  provider,
  since,
  message,
}: InboxHealth['problems'][number]): string {
  return `${severity} ${code}${provider === undefined ? '' : ` (${provider})`}: ${message} (since ${toTheSecond(since)})`;
}

function cellsOf(health: InboxHealth['providers'][number]): string[] {
  const { provider, pending, running, dead, unhandled, oldestDueAt, lastReceivedAt, refusals } = health;
  const refused = Object.entries(refusals).map(([code, count]) => `${count} ${code}`);
  const kept = Object.entries({ quarantined: health.quarantined, 'not kept': health.notKept }).flatMap(
    ([what, count]) => (count === 0 ? [] : `${count} ${what}`),
  );
  return [
    provider,
    ...[pending, running, dead, unhandled].map(String),
    ...[oldestDueAt, lastReceivedAt].map((time) => (time === undefined ? '-' : toTheSecond(time))),
    (refused.join(', ') || '-') + (kept.length === 0 ? '' : ` (${kept.join(', ')})`),
  ];
}
