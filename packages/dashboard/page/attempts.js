import { byId, element } from './dom.js';
import { duration, localTime } from './words.js';

let shown;

/** Attempts that have not changed are left alone, so that an opened stack stays open. */
export function showAttempts({ id, state, attempts, history }) {
  const wanted = JSON.stringify([id, state, history]);
  if (wanted === shown) return;
  shown = wanted;
  const items = history.map((attempt, index) =>
    attemptItem(attempt, state === 'running' && index === history.length - 1),
  );
  const none = element('li', attempts === 0 ? 'None has been made.' : 'They are no longer kept.', 'none');
  byId('attempts').replaceChildren(...(items.length > 0 ? items : [none]));
}

function attemptItem({ startedAt, duration: seconds, error, causes }, isRunning) {
  const head = [element('time', localTime(startedAt))];
  if (seconds !== null) head.push(element('small', duration(seconds), 'duration'));
  const result = error ?? (isRunning ? 'Running' : 'Succeeded');
  const item = element('li', [
    element('div', head),
    ...(causes.length > 0 ? causes.map(causeOf) : [element('span', result, error === null ? '' : 'error')]),
  ]);
  item.dataset.state = error !== null ? 'dead' : isRunning ? 'running' : 'done';
  return item;
}

function causeOf({ name, message, code, stack }, index) {
  const line = [
    element('b', `${index > 0 ? 'Caused by ' : ''}${name}${code ? ` [${code}]` : ''}: `),
    element('span', message, index === 0 ? 'error' : ''),
  ];
  if (!stack) return element('p', line, 'cause');
  return element('details', [element('summary', line), element('pre', stack)], 'cause');
}
