import type { VNode } from 'preact';
import { linkTo } from '../address.js';
import { narrow } from '../navigation.js';
import type { Answer } from '../server.js';
import type { Props } from '../state.js';
import { capitalised, counted, fromNow, localTime, roughly, shortTime, sum } from '../words.js';
import { Text } from './text.js';

const STATES = ['', 'pending', 'running', 'done', 'dead', 'unhandled'] as const;

interface Readings {
  readonly activity: Answer<'activity'>;
  readonly overview: Answer<'overview'>;
}

export function Sidebar({ state }: Props): VNode {
  const [activity, overview] = [state.activity?.value, state.overview?.value];
  function countOf(name: (typeof STATES)[number]): string {
    if (!overview?.counts) return '–';
    const count = name === '' ? sum(Object.values(overview.counts)) : overview.counts[name];
    return `${count.toLocaleString()}${overview.hasMoreDone && (name === '' || name === 'done') ? '+' : ''}`;
  }
  return (
    <aside>
      <fieldset id="states">
        <legend>State</legend>
        {STATES.map((name) => (
          <label key={name} data-state={name || undefined}>
            <input
              type="radio"
              name="state"
              checked={name === (state.address.filter.state ?? '')}
              onInput={() => narrow({ state: name })}
            />
            {capitalised(name || 'all')} <b>{countOf(name)}</b>
          </label>
        ))}
      </fieldset>
      {activity && overview && <Arrivals activity={activity} overview={overview} />}
    </aside>
  );
}

/** One small chart for each provider, with what `health` knows of it. Each has its own scale. */
function Arrivals({ activity, overview }: Readings): VNode | null {
  const names = [
    ...new Set([...activity.providers, ...overview.providers].map(({ provider }) => provider)),
  ].sort();
  if (names.length === 0) return null;
  return (
    <section id="activity" aria-labelledby="span">
      <h2 id="span" title={`Since ${localTime(activity.from)}`}>
        Arrivals, last {roughly(Date.parse(activity.to) - Date.parse(activity.from))}
      </h2>
      <ul id="providers">
        {names.map((name) => (
          <li key={name}>
            <Card name={name} activity={activity} overview={overview} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function Card({ name, activity, overview }: Readings & { readonly name: string }): VNode {
  const { arrived = [], failed = [] } = activity.providers.find(({ provider }) => provider === name) ?? {};
  const { lastReceivedAt, refusals = {} } =
    overview.providers.find(({ provider }) => provider === name) ?? {};
  const [from, to, tallest] = [Date.parse(activity.from), Date.parse(activity.to), Math.max(1, ...arrived)];
  const [total, refused] = [sum(arrived), sum(Object.values(refusals))];
  const codes = Object.entries(refusals).map(([code, count]) => `${code}: ${count}`);
  const part = (count: number, kind: string): VNode | false =>
    count > 0 && <i class={kind} style={{ height: `${(100 * count) / tallest}%` }} />;
  // Its events are older than the chart, or came after it was read. A zero would say that it has none.
  const outside = lastReceivedAt && (Date.parse(lastReceivedAt) < from ? 'all earlier' : 'new');
  return (
    <a href={linkTo({ filter: { provider: name } })}>
      <div>
        <b>
          <Text>{name}</Text>
        </b>
        <span>{(total === 0 && outside) || total.toLocaleString()}</span>
      </div>
      <div class="bars" role="img" aria-label={`${counted(total, 'event')}, of which ${sum(failed)} failed`}>
        {arrived.map((count, bar) => (
          <span
            key={bar}
            title={`From ${shortTime(from + ((to - from) * bar) / arrived.length)}: ${counted(count, 'event')}, ${failed[bar]} failed`}
          >
            {part(failed[bar] ?? 0, 'failed')}
            {part(count - (failed[bar] ?? 0), 'fine')}
          </span>
        ))}
      </div>
      <small>
        <span>{lastReceivedAt ? fromNow(lastReceivedAt) : 'None received'}</span>
        {sum(failed) > 0 && <span class="error">{sum(failed).toLocaleString()} failed</span>}
        {refused > 0 && (
          <span class="refused" title={codes.join('\n')}>
            {refused.toLocaleString()} refused
          </span>
        )}
      </small>
    </a>
  );
}
