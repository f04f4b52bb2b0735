import type { VNode } from 'preact';
import { refresh } from '../feeds.js';
import { type EventRecord, isOldestFirst } from '../listing.js';
import type { Props } from '../state.js';
import { paragraph, shortTime } from '../words.js';
import { ListPanel, Row } from './panels.js';
import { Text } from './text.js';

export function EventList({ state }: Props): VNode {
  const { address, events } = state;
  const { named = [], records = [], previous, next, isSearch, isCutShort, foundAt = 0 } = events?.value ?? {};
  const ids = [...named, ...records].map(({ id }) => id);
  const [back, onward] = isOldestFirst(address.filter) ? ['Older', 'Newer'] : ['Newer', 'Older'];
  const rows = [...named, ...records].map((record, index) => (
    <Row
      key={record.id}
      address={address}
      id={record.id}
      ids={ids}
      badge={<StateBadge record={record} />}
      title={record.type ?? '(no type)'}
      detail={<Summary record={record} isNamed={index < named.length} />}
      cells={[record.provider, String(record.attempts), shortTime(record.receivedAt)]}
    />
  ));
  const note = paragraph([
    isOldestFirst(address.filter) && 'The oldest come first.',
    address.filter.search &&
      'Payloads that were pruned or erased, or that cannot be decrypted, are not searched.',
    isSearch && state.overview?.value?.isMasked && 'Values that the app hides are not searched.',
    isCutShort && `${address.before ? back : onward} events have not been searched yet.`,
    isSearch && `These matched at ${shortTime(foundAt)}.`,
  ]);
  return (
    <ListPanel
      label="Events"
      address={address}
      fed={events}
      rows={events?.value && rows}
      headings={['ID', 'State', 'Event', 'Provider', 'Tries', 'Received']}
      note={
        note && (
          <>
            {note}{' '}
            {isSearch && (
              <button type="button" class="link" onClick={refresh}>
                Search again
              </button>
            )}
          </>
        )
      }
      whenEmpty={isCutShort ? 'Nothing matches so far.' : <NoEvents state={state} />}
      pages={{ [back]: previous, [isSearch ? `Search ${onward.toLowerCase()}` : onward]: next }}
    />
  );
}

function NoEvents({ state: { address } }: Props): VNode {
  if (Object.keys(address.filter).length > 0 || address.cursor) return <>No event matches.</>;
  return (
    <>
      <p>
        The inbox is empty. To send a first event, start your app, and run this with your own secret, provider
        and route:
      </p>
      <pre>SEALHOOK_SECRET=your-secret npx sealhook send stripe http://127.0.0.1:3000/hooks/stripe</pre>
      <p>
        It appears here if the route has the <code>inbox</code> option.
      </p>
    </>
  );
}

function Summary({ record, isNamed }: { readonly record: EventRecord; readonly isNamed: boolean }): VNode {
  const names = [record.eventId, record.subject].filter((name) => name !== null);
  return (
    <>
      {isNamed && <span class="tag recovered">exact match</span>}
      <Tags record={record} />
      {record.error === null ? (
        <small>
          {names.map((name, index) => (
            <>
              {index > 0 && ' · '}
              <Text>{name}</Text>
            </>
          ))}
        </small>
      ) : (
        <small class="error">
          <Text>{record.error}</Text>
        </small>
      )}
    </>
  );
}

/** The inbox counts an erased event as done, though it may never have run. */
export function StateBadge({ record }: { readonly record: EventRecord }): VNode {
  const state = record.isErased ? 'erased' : record.state;
  return (
    <span class="badge" data-state={state}>
      {state}
    </span>
  );
}

/** What sets an event apart from the others in its state. */
export function Tags({ record }: { readonly record: EventRecord }): VNode {
  const { isSuperseded, isRecovered, isReverified, isAdded } = record;
  const tags = Object.entries({
    superseded: isSuperseded,
    recovered: isRecovered,
    reverified: isReverified,
    added: isAdded,
  });
  return (
    <>
      {tags.map(
        ([name, isSet]) =>
          isSet && (
            <span key={name} class={`tag ${name}`}>
              {name}
            </span>
          ),
      )}
    </>
  );
}
