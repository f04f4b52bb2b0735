import { linkTo } from './address.js';
import { byId, element, link, setChildren, setText } from './dom.js';
import { counted, fromNow, localTime, roughly, shortTime, sum } from './words.js';

/** One small chart for each provider, with what `health` knows of it. Each has its own scale. */
export function showChart(activity, health) {
  const names = [
    ...new Set([...activity.providers, ...health.providers].map(({ provider }) => provider)),
  ].sort();
  const about = ({ providers }, name) => providers.find(({ provider }) => provider === name);
  const [from, to] = [Date.parse(activity.from), Date.parse(activity.to)];
  byId('activity').hidden = names.length === 0;
  setText(byId('span'), `Arrivals, last ${roughly(to - from)}`).title = `Since ${localTime(from)}`;
  setChildren(
    byId('providers'),
    names.map((name) => providerItem(name, { from, to, ...about(activity, name) }, about(health, name))),
  );
}

function providerItem(
  provider,
  { from, to, arrived = [], failed = [] },
  { lastReceivedAt, refusals = {} } = {},
) {
  const refused = sum(Object.values(refusals));
  const codes = Object.entries(refusals).map(([code, count]) => `${code}: ${count}`);
  const notes = [
    element('span', lastReceivedAt ? coarsely(lastReceivedAt) : 'None received'),
    ...(sum(failed) > 0 ? [element('span', `${sum(failed).toLocaleString()} failed`, 'error')] : []),
    ...(refused > 0
      ? [
          Object.assign(element('span', `${refused.toLocaleString()} refused`, 'refused'), {
            title: codes.join('\n'),
          }),
        ]
      : []),
  ];
  const parts = [
    element('div', [element('b', provider), element('span', sum(arrived).toLocaleString())]),
    barsOf(arrived, failed, (index) => from + ((to - from) * index) / arrived.length),
    element('small', notes),
  ];
  return element('li', [link(parts, linkTo({ filter: { provider } }))]);
}

/** A text that changed each second would take the focus from its link each second. */
function coarsely(iso) {
  return Date.now() - Date.parse(iso) < 120_000 ? 'just now' : fromNow(iso);
}

function barsOf(arrived, failed, startOf) {
  const tallest = Math.max(1, ...arrived);
  const part = (count, className) => {
    const node = element('i', [], className);
    node.style.height = `${(100 * count) / tallest}%`;
    return count > 0 ? [node] : [];
  };
  const bars = arrived.map((count, index) => {
    const bar = element('span', [...part(failed[index], 'failed'), ...part(count - failed[index], 'fine')]);
    bar.title = `From ${shortTime(startOf(index))}: ${counted(count, 'event')}, ${failed[index]} failed`;
    return bar;
  });
  const label = `${counted(sum(arrived), 'event')}, of which ${sum(failed)} failed`;
  return Object.assign(element('div', bars, 'bars'), { role: 'img', ariaLabel: label });
}
