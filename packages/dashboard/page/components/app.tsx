import type { VNode } from 'preact';
import { linkTo } from '../address.js';
import { FEED_NAMES } from '../feeds.js';
import { askToPause } from '../questions.js';
import { canChange, type Props } from '../state.js';
import { counted, shortTime, sum } from '../words.js';
import { AuditTrail } from './audit.js';
import { EventDetails } from './details.js';
import { Dialog } from './dialog.js';
import { EventList } from './events.js';
import { Filters } from './filters.js';
import { Problems } from './problems.js';
import { KeptRequests } from './requests.js';
import { Sidebar } from './sidebar.js';
import { Text, TroubleText } from './text.js';

export function App({ state }: Props): VNode {
  const { view, event } = state.address;
  // A bad filter is the list's to explain.
  const troubled = FEED_NAMES.map((name) => state[name]).find(
    (fed) => fed?.trouble && fed.trouble.kind !== 'badRequest',
  );
  return (
    <>
      {troubled?.trouble && (
        <p id="trouble" role="alert">
          {troubled.at
            ? `What you see is from ${shortTime(troubled.at)}, and may be out of date. `
            : 'Some of this could not be loaded. '}
          <TroubleText trouble={troubled.trouble} />
        </p>
      )}
      <div id="page" data-view={view} class={event && view !== 'audit' ? 'has-event' : undefined}>
        <Header state={state} />
        {!view && <Problems state={state} />}
        {!view && <Sidebar state={state} />}
        {!view && <Filters state={state} />}
        <main>
          {!view && <EventList state={state} />}
          {!view && <EventDetails state={state} />}
          {view === 'requests' && <KeptRequests state={state} />}
          {view === 'audit' && <AuditTrail state={state} />}
        </main>
        {!view && <Keys state={state} />}
      </div>
      <p id="notice" role="status">
        {state.notice && <Text>{state.notice}</Text>}
      </p>
      <Dialog
        question={state.question}
        providers={state.overview?.value?.providers.map(({ provider }) => provider)}
      />
    </>
  );
}

function Header({ state }: Props): VNode {
  const { address, overview } = state;
  const kept = sum(overview?.value?.providers.map(({ quarantined }) => quarantined) ?? []);
  const views = [
    [undefined, 'Events'],
    ['requests', `Kept requests${kept > 0 ? ` (${kept.toLocaleString()})` : ''}`],
    ['audit', 'Audit trail'],
  ] as const;
  const { provider = '', scope = '' } = address.filter;
  return (
    <header>
      <a href="#state=" id="home">
        <img src="?file=icon.svg" alt="" width="26" height="26" />
        <h1>sealhook inbox</h1>
      </a>
      <span id="label">
        <Text>{overview?.value?.label ?? ''}</Text>
      </span>
      <nav aria-label="Views">
        {views.map(([view, name]) => (
          <a
            key={view}
            href={view ? linkTo({ view }) : '#state='}
            aria-current={view === address.view ? 'page' : undefined}
          >
            {name}
          </a>
        ))}
        {canChange(state) && (
          <button type="button" class="link" onClick={() => askToPause({ provider, scope, hours: '' })}>
            Pause…
          </button>
        )}
        {overview?.value?.canChange === false && (
          <span id="access" class="tag">
            read only
          </span>
        )}
      </nav>
      <Verdict state={state} />
    </header>
  );
}

/** An answer that may be out of date is never called healthy. */
function Verdict({ state: { overview } }: Props): VNode | null {
  if (overview?.trouble)
    return (
      <span id="verdict" class="badge" data-severity="warning">
        Unknown
      </span>
    );
  if (!overview?.value) return null;
  const { ok, problems } = overview.value;
  return (
    <span
      id="verdict"
      class="badge"
      data-severity={problems.length === 0 ? 'none' : ok ? 'warning' : 'error'}
    >
      {problems.length === 0 ? 'Healthy' : counted(problems.length, 'problem')}
    </span>
  );
}

const KEYS = {
  '/': 'search',
  'j k': 'next, previous',
  Enter: 'read',
  Esc: 'back to the list',
  r: 'replay',
  '1–6': 'state',
};

function Keys({ state }: Props): VNode {
  const keys = Object.entries(KEYS).filter(([key]) => key !== 'r' || canChange(state));
  return (
    <footer>
      {keys.map(([key, what]) => (
        <span key={key}>
          <kbd>{key}</kbd> {what}
        </span>
      ))}
    </footer>
  );
}
