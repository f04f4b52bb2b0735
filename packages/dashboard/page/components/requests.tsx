import type { VNode } from 'preact';
import { askToEraseRequest } from '../questions.js';
import type { Answer } from '../server.js';
import { canChange, type Props } from '../state.js';
import { fromNow, localTime, paragraph, shortTime } from '../words.js';
import { Chips } from './filters.js';
import { DetailsPanel, ListPanel, onwardPages, Row } from './panels.js';
import { Payload } from './payload.js';
import { Terms, Text } from './text.js';

const UNVERIFIED = (
  <span class="badge" data-severity="warning">
    unverified
  </span>
);

/** The quarantine. Nothing here is an event, and the page has no way to make it one. */
export function KeptRequests({ state }: Props): VNode {
  const { address, requests, request } = state;
  const { provider, scope } = address.filter;
  const ids = requests?.value?.requests.map(({ id }) => id) ?? [];
  const rows = requests?.value?.requests.map((kept) => (
    <Row
      key={kept.id}
      address={address}
      id={kept.id}
      ids={ids}
      badge={UNVERIFIED}
      title={kept.code}
      detail={
        <small>
          <Text>{kept.scope ?? ''}</Text>
        </small>
      }
      cells={[kept.provider, shortTime(kept.receivedAt)]}
    />
  ));
  const note = (
    <>
      A route refused these requests, and <b>anyone could have sent them</b>. The authentic ones become events
      once the route has the right secret.
      <Chips filter={{ provider, scope }} />
    </>
  );
  return (
    <>
      <ListPanel
        label="Kept requests"
        address={address}
        fed={requests}
        note={note}
        rows={rows}
        headings={['ID', 'State', 'Refused with', 'Provider', 'Received']}
        whenEmpty={
          <>
            No request is kept. An inbox keeps them if it has the <code>quarantine</code> option.
          </>
        }
        pages={onwardPages(address, requests?.value?.cursor)}
      />
      <DetailsPanel
        noun="Request"
        id={address.event}
        fed={request}
        hint="Choose a request to see what was sent."
      >
        {request?.value && <KeptRequest state={state} request={request.value} />}
      </DetailsPanel>
    </>
  );
}

function KeptRequest({
  state,
  request,
}: Props & { readonly request: NonNullable<Answer<'request'>> }): VNode {
  const { id, provider, scope, code, receivedAt, expiresAt, content } = request;
  const facts = {
    State: UNVERIFIED,
    Provider: provider,
    Scope: scope,
    'Refused with': code,
    Received: localTime(receivedAt),
    'Kept until': `${localTime(expiresAt)} (${fromNow(expiresAt)})`,
    Request: content?.line,
  };
  const note = paragraph([
    !content &&
      'The app has a mask, which cannot be applied to a request. So its headers and body are hidden.',
    content?.encoding === 'base64' && 'It is not text, and is shown in base64.',
    content?.isCut && `This is only its start. "sealhook inbox quarantine ${id}" prints all of it.`,
  ]);
  return (
    <>
      <div id="event-head">
        <h2 id="event-type">Unverified request {id}</h2>
        {canChange(state) && (
          <button type="button" class="danger" onClick={() => askToEraseRequest(id)}>
            Erase…
          </button>
        )}
      </div>
      <p id="standing" data-severity="warning">
        Do not act on what it says, since it may be a forgery. If your secret was wrong, deploy the right one,
        or run <code>sealhook inbox reverify</code>.
      </p>
      <Terms id="facts" terms={facts} />
      {content && (
        <>
          <h3>Unverified headers</h3>
          <Terms id="unsigned" terms={content.headers} />
        </>
      )}
      <Payload heading="Unverified body" text={content?.payload} note={note} />
    </>
  );
}
