import type { VNode } from 'preact';
import { linkTo } from '../address.js';
import { askToPause, askToResume } from '../questions.js';
import type { Answer } from '../server.js';
import { canChange, type Props } from '../state.js';
import { fromNow, shortTime } from '../words.js';
import { Text } from './text.js';

type Problem = Answer<'overview'>['problems'][number];

/** What is wrong, since when, for whom, and what to do. */
export function Problems({ state }: Props): VNode | null {
  const { problems = [] } = state.overview?.value ?? {};
  if (problems.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, and may hold no link.
    <section id="problems" aria-label="Problems" tabIndex={0}>
      <ul>
        {problems.map((problem) => (
          <li key={`${problem.code} ${problem.provider} ${problem.scope}`} data-severity={problem.severity}>
            <b class="badge">{problem.code.replaceAll('_', ' ')}</b>
            <p>
              <span>
                <Text>{problem.message}</Text>
              </span>{' '}
              <time dateTime={problem.since}>
                (since {shortTime(problem.since)}, {fromNow(problem.since)})
              </time>
            </p>
            <Remedies state={state} problem={problem} />
          </li>
        ))}
      </ul>
    </section>
  );
}

// On a phone, the problems can fill the screen.
const bringListIntoView = (): void => document.getElementById('filters')?.scrollIntoView();

function Remedies({ state, problem }: Props & { readonly problem: Problem }): VNode {
  const { code, provider = '', scope } = problem;
  const fields = Object.entries(problem.filter ?? {}).map(([name, value]) => [name, String(value)]);
  const hasKept = state.overview?.value?.providers.some(
    (one) => one.provider === provider && one.quarantined > 0,
  );
  return (
    <div>
      {canChange(state) && code === 'failing' && (
        <button
          type="button"
          class="link"
          onClick={() => askToPause({ provider, scope: scope ?? '', hours: '' })}
        >
          Pause them…
        </button>
      )}
      {canChange(state) && code === 'paused' && (
        <button type="button" class="link" onClick={() => askToResume(provider, scope)}>
          Resume…
        </button>
      )}
      {fields.length > 0 && (
        <a href={linkTo({ filter: Object.fromEntries(fields) })} onClick={bringListIntoView}>
          Show them
        </a>
      )}
      {code === 'refusing' && hasKept && (
        <a href={linkTo({ view: 'requests', filter: { provider, scope } })}>Show kept requests</a>
      )}
    </div>
  );
}
