import type { VNode } from 'preact';
import { linkTo } from '../address.js';
import { askToChange } from '../questions.js';
import type { Answer } from '../server.js';
import { canChange, type Props } from '../state.js';
import { duration, fromNow, localTime, paragraph } from '../words.js';
import { StateBadge, Tags } from './events.js';
import { DetailsPanel } from './panels.js';
import { Copy, Payload } from './payload.js';
import { Terms, Text } from './text.js';

type Details = NonNullable<Answer<'event'>>;

interface EventProps {
  readonly event: Details;
}

const WHY_IT_WAITS: Readonly<Record<string, string>> = {
  worker: 'It is waiting for a worker to take it.',
  retry: 'Its last attempt failed, so it is waiting for a retry.',
  later: 'Its handler threw RetryLater, so it is waiting.',
  key: 'It is waiting for another event with the same key or subject to finish.',
  dead: 'It has failed for good, and runs again only if it is replayed.',
  unhandled: 'No handler takes this type. Add one, and then replay it.',
};

export function EventDetails({ state }: Props): VNode {
  const event = state.event?.value;
  const standing = event && standingOf(event);
  return (
    <DetailsPanel
      noun="Event"
      id={state.address.event}
      fed={state.event}
      hint="Choose an event to see its attempts and payload."
    >
      {event && (
        <>
          <div id="event-head">
            <h2 id="event-type">
              <Text>{event.type ?? '(no type)'}</Text>
            </h2>
            {canChange(state) && <Changes event={event} />}
          </div>
          {standing && (
            <p id="standing" data-state={event.isErased ? 'erased' : event.state}>
              {standing}
            </p>
          )}
          <Facts event={event} />
          <h3>Attempts</h3>
          <Attempts event={event} />
          {Object.keys(event.unsigned).length > 0 && (
            <>
              <h3>Unsigned headers</h3>
              <Terms id="unsigned" terms={event.unsigned} />
            </>
          )}
          <Payload heading="Payload" text={event.payload} note={noteOnPayload(event)} isJson />
        </>
      )}
    </DetailsPanel>
  );
}

function Changes({ event: { id, state, isErased, isPayloadKept, isUndecryptable } }: EventProps): VNode {
  const isRunning = state === 'running';
  return (
    <div>
      <button type="button" class="danger" disabled={isRunning} onClick={() => askToChange('remove', { id })}>
        Remove…
      </button>
      <button type="button" class="danger" disabled={isErased} onClick={() => askToChange('erase', { id })}>
        Erase…
      </button>
      <button
        type="button"
        id="replay-event"
        class="primary"
        disabled={isRunning || !(isPayloadKept || isUndecryptable)}
        onClick={() => askToChange('replay', { id })}
      >
        Replay…
      </button>
    </div>
  );
}

function standingOf({
  state,
  waitsFor,
  isErased,
  isSuperseded,
  isRecovered,
  isReverified,
  isAdded,
}: Details): string {
  if (isErased) return 'It has been erased, and will never run.';
  return paragraph([
    WHY_IT_WAITS[waitsFor ?? state],
    isSuperseded && 'A newer event of its subject had been handled, so its "latest" handler was skipped.',
    isRecovered && 'Its first delivery was missed. Recovery fetched it, or had the provider send it again.',
    isReverified && 'Its route refused it at first, and it was verified once the secret was right.',
    isAdded && 'Your app added it, so no signature vouches for it.',
  ]);
}

function noteOnPayload({ id, isPayloadKept, isErased, isUndecryptable, isCut, hidden }: Details): string {
  if (isErased) return 'It has been erased.';
  if (isUndecryptable) return 'It cannot be decrypted with the keys that this dashboard has.';
  if (!isPayloadKept) return 'It is no longer kept, so this event cannot be replayed.';
  if (hidden === 'all')
    return "The app's mask failed on this event, so all of it is hidden. The app's log says why.";
  return paragraph([
    hidden === 'part' && "The app hides part of it, and with that the errors' text.",
    isCut && `This is only its start. "sealhook inbox show ${id}" prints all of it.`,
  ]);
}

function Facts({ event }: EventProps): VNode {
  const { id, provider, scope, eventId, subject, receivedAt, dueAt, error, history } = event;
  const link = linkTo({ event: id });
  const terms = {
    State: (
      <>
        <StateBadge record={event} />
        <Tags record={event} />
      </>
    ),
    ID: (
      <>
        <a href={link}>{id}</a>
        <Copy what="link" text={new URL(link, location.href).href} />
      </>
    ),
    Provider: provider,
    Scope: scope,
    'Event id': eventId && (
      <>
        <Text>{eventId}</Text>
        <Copy what="event id" text={eventId} />
      </>
    ),
    // Subjects are kept apart by provider and scope.
    Subject: subject && (
      <a href={linkTo({ filter: { subject, provider, ...(scope ? { scope } : { hasScope: 'false' }) } })}>
        <Text>{subject}</Text>
      </a>
    ),
    Received: localTime(receivedAt),
    [dueAt && Date.parse(dueAt) > Date.now() ? 'Runs next' : 'Due since']:
      dueAt && `${localTime(dueAt)} (${fromNow(dueAt)})`,
    // An attempt's error is shown with that attempt.
    Cause: error === history.at(-1)?.error ? null : error,
  };
  return <Terms id="facts" terms={terms} />;
}

function Attempts({ event: { state, attempts, history, isSuperseded } }: EventProps): VNode {
  const lastResult = state === 'running' ? 'Running' : isSuperseded ? 'Skipped, as superseded' : 'Succeeded';
  return (
    <ol id="attempts">
      {history.map(({ startedAt, duration: seconds, error, causes }, index) => {
        const result = index === history.length - 1 ? lastResult : 'Succeeded';
        return (
          <li key={index} data-state={error !== null ? 'dead' : result === 'Succeeded' ? 'done' : 'running'}>
            <div>
              <time>{localTime(startedAt)}</time>
              {seconds !== null && <small class="duration">{duration(seconds)}</small>}
            </div>
            {causes.map((cause, depth) => (
              <Cause cause={cause} isFirst={depth === 0} />
            ))}
            {causes.length === 0 && (
              <span class={error === null ? '' : 'error'}>
                <Text>{error ?? result}</Text>
              </span>
            )}
          </li>
        );
      })}
      {history.length === 0 && (
        <li class="none">{attempts === 0 ? 'None has been made.' : 'They are no longer kept.'}</li>
      )}
    </ol>
  );
}

function Cause({
  cause,
  isFirst,
}: {
  readonly cause: Details['history'][number]['causes'][number];
  readonly isFirst: boolean;
}): VNode {
  const { name, message, code, stack } = cause;
  const line = (
    <>
      <b>
        <Text>{`${isFirst ? '' : 'Caused by '}${name}${code ? ` [${code}]` : ''}: `}</Text>
      </b>
      <span class={isFirst ? 'error' : ''}>
        <Text>{message}</Text>
      </span>
    </>
  );
  if (!stack) return <p>{line}</p>;
  return (
    <details>
      <summary>{line}</summary>
      <pre>
        <Text>{stack}</Text>
      </pre>
    </details>
  );
}
