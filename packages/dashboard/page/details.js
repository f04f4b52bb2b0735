import { byId, element, localTime, setChildren, setMessage, setText, stateBadge } from './dom.js';

/** Shows an event, or `otherwise` if there is none. */
export function showDetails(event, otherwise) {
  setMessage(byId('no-event'), event ? '' : otherwise);
  byId('event').hidden = !event;
  byId('replay-event').disabled = !event || event.state === 'running' || event.payload === undefined;
  if (!event) return;
  setText(byId('event-type'), event.type ?? '(no type)');
  setChildren(byId('facts'), factsOf(event));
  setChildren(byId('attempts'), attemptsOf(event));
  setMessage(byId('payload-note'), noteOnPayload(event));
  setMessage(byId('payload'), event.payload ?? '');
}

function factsOf({ id, state, provider, scope, eventId, receivedAt, error, history }) {
  const facts = {
    State: [stateBadge(state)],
    ID: id,
    Provider: provider,
    Scope: scope,
    'Event id': eventId,
    Received: localTime(receivedAt),
    // An attempt's error is shown with that attempt.
    Cause: error === history.at(-1)?.error ? null : error,
  };
  return Object.entries(facts)
    .filter(([, value]) => value !== null)
    .flatMap(([name, value]) => [element('dt', name), element('dd', value)]);
}

function attemptsOf({ history, state }) {
  if (history.length === 0) return [element('li', 'None has been made.', 'none')];
  return history.map(({ startedAt, error }, index) => {
    const isRunning = state === 'running' && index === history.length - 1;
    const result = error ?? (isRunning ? 'Running' : 'Succeeded');
    return element('li', [
      element('time', localTime(startedAt)),
      element('span', result, error ? 'error' : ''),
    ]);
  });
}

function noteOnPayload({ id, payload, isCut }) {
  if (payload === undefined) return 'It is no longer kept, so this event cannot be replayed.';
  return isCut ? `This is only its start. \`sealhook inbox show ${id}\` prints all of it.` : '';
}
