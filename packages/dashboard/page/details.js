import { linkTo } from './address.js';
import { showAttempts } from './attempts.js';
import { byId, element, link, setChildren, setMessage, setText, stateBadge, tagsOf } from './dom.js';
import { showPayload } from './payload.js';
import { fromNow, localTime } from './words.js';

const WHY_IT_WAITS = {
  worker: 'It is waiting for a worker to take it.',
  retry: 'Its last attempt failed, so it is waiting for a retry.',
  later: 'Its handler threw RetryLater, so it is waiting.',
  key: 'It is waiting for another event with the same key or subject to finish.',
};
const WHY_IT_STAYS = {
  dead: 'It has failed for good, and runs again only if it is replayed.',
  unhandled: 'No handler takes this type. Add one, and then replay it.',
};

/** Shows an event, or `otherwise` if there is none. */
export function showDetails(event, otherwise) {
  setMessage(byId('no-event'), event ? '' : otherwise);
  byId('event').hidden = !event;

  byId('replay-event').disabled = !event || event.state === 'running' || !event.isPayloadKept;
  byId('erase-event').disabled = !event || event.isErased;
  if (!event) return;
  setText(byId('event-type'), event.type ?? '(no type)');
  setMessage(byId('standing'), standingOf(event));
  byId('standing').dataset.state = event.state;
  setChildren(byId('facts'), termsOf(factsOf(event)));
  showAttempts(event);
  setChildren(byId('unsigned'), termsOf(event.unsigned));
  byId('unsigned-part').hidden = Object.keys(event.unsigned).length === 0;
  showPayload(event);
}

function standingOf({ state, waitsFor, isErased, isSuperseded, isRecovered }) {
  if (isErased) return 'It has been erased, and will never run.';
  const sentences = [
    WHY_IT_WAITS[waitsFor] ?? WHY_IT_STAYS[state],
    isSuperseded && 'A newer event of its subject had been handled, so its "latest" handler was skipped.',
    isRecovered && "It never arrived, and was recovered from the provider's API.",
  ];
  return sentences.filter(Boolean).join(' ');
}

function factsOf(event) {
  const { id, state, provider, scope, eventId, subject, receivedAt, dueAt, error, history } = event;
  return {
    State: [stateBadge(state), ...tagsOf(event)],
    ID: [link(id, linkTo({ event: id }))],
    Provider: provider,
    Scope: scope,
    'Event id': eventId,
    // Subjects are kept apart by provider and scope.
    Subject: subject && [link(subject, linkTo({ filter: { subject, provider, scope } }))],
    Received: localTime(receivedAt),
    [Date.parse(dueAt) > Date.now() ? 'Runs next' : 'Due since']:
      dueAt && `${localTime(dueAt)} (${fromNow(dueAt)})`,
    // An attempt's error is shown with that attempt.
    Cause: error === history.at(-1)?.error ? null : error,
  };
}

function termsOf(facts) {
  return Object.entries(facts)
    .filter(([, value]) => value !== null)
    .flatMap(([name, value]) => [element('dt', name), element('dd', value)]);
}
