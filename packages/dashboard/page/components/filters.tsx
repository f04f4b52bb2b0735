import type { TargetedInputEvent, VNode } from 'preact';
import { FILTER_LABELS, type Filter, type FilterName } from '../address.js';
import { refresh } from '../feeds.js';
import { go, narrow, typeIn } from '../navigation.js';
import { askToChange } from '../questions.js';
import { canChange, type Props, update } from '../state.js';
import { capitalised } from '../words.js';
import { Text, termsOf } from './text.js';

const AGES = {
  '': 'at any time',
  '15m': 'last 15 minutes',
  '1h': 'last hour',
  '24h': 'last 24 hours',
  '7d': 'last 7 days',
};

const isTime = (text = ''): boolean => /^\d{4}-/.test(text) && !Number.isNaN(Date.parse(text));

export function Filters({ state }: Props): VNode {
  const {
    address: { filter },
    areFieldsOpen = false,
    seen,
    typed,
  } = state;
  const { search, state: _state, subject, ids, dueBefore, hasScope, ...folded } = filter;
  const count = Object.keys(folded).length;
  // What a link can ask for, but no field can show.
  const others = {
    ...{ subject, ids, dueBefore, hasScope },
    until: isTime(filter.until) ? undefined : filter.until,
    isFailing: filter.isFailing === 'true' ? undefined : filter.isFailing,
  };
  const bound = (name: FilterName) => ({
    name,
    value: typed?.name === name ? typed.text : (filter[name] ?? ''),
    onInput: ({ currentTarget }: TargetedInputEvent<HTMLInputElement>) => typeIn(name, currentTarget.value),
  });
  return (
    <form
      id="filters"
      aria-label="Filters"
      autocomplete="off"
      spellcheck={false}
      onSubmit={(event) => event.preventDefault()}
    >
      <div id="toolbar">
        <input
          {...bound('search')}
          type="search"
          aria-label="Search"
          placeholder="Search by id, subject or text"
          onKeyDown={({ key }) => key === 'Enter' && refresh()}
        />
        <button
          type="button"
          id="toggle-fields"
          aria-expanded={areFieldsOpen}
          aria-controls="fields"
          onClick={() => update({ areFieldsOpen: !areFieldsOpen })}
        >
          Filters{count > 0 && ` (${count})`}
        </button>
        <label class="flag folded">
          <input
            type="checkbox"
            checked={filter.isFailing === 'true'}
            onInput={({ currentTarget }) => narrow({ isFailing: currentTarget.checked ? 'true' : '' })}
          />
          Failing
        </label>
        <button type="button" class="folded" onClick={() => go({})}>
          Clear
        </button>
        {canChange(state) &&
          (['replay', 'erase', 'remove'] as const).map((change) => (
            <button
              key={change}
              type="button"
              class={change === 'replay' ? 'folded' : 'folded danger'}
              disabled={Object.keys(filter).length === 0}
              onClick={() => askToChange(change, { filter })}
            >
              {capitalised(change)} matching…
            </button>
          ))}
      </div>
      <div id="fields">
        {(['provider', 'type', 'eventId', 'scope'] as const).map((name) => (
          <label key={name}>
            {FILTER_LABELS[name]} <input {...bound(name)} list={`known-${name}`} placeholder="any" />
          </label>
        ))}
        {isTime(filter.since) ? (
          <Time label="Received from" name="since" state={state} />
        ) : (
          <Age value={filter.since} />
        )}
        <Time label="Until" name="until" state={state} />
      </div>
      <Chips filter={others} />
      {Object.entries(seen).map(([name, values]) => (
        <datalist key={name} id={`known-${name}`}>
          {values.toSorted().map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      ))}
    </form>
  );
}

function Age({ value = '' }: { readonly value?: string }): VNode {
  const lastFullHour = new Date(new Date().setMinutes(0, 0, 0)).toISOString();
  const choices = {
    ...AGES,
    ...(!(value in AGES) && { [value]: `since ${value}` }),
    [lastFullHour]: 'from a time…',
  };
  return (
    <label class="time">
      Received
      <select
        name="since"
        value={value}
        onInput={({ currentTarget }) => narrow({ since: currentTarget.value })}
      >
        {Object.entries(choices).map(([since, words]) => (
          <option key={since} value={since}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The field is in the reader's own zone, and the address in UTC. */
function Time({ state, label, name }: Props & { readonly label: string; readonly name: FilterName }): VNode {
  const time = new Date(state.address.filter[name] ?? '');
  const local = isTime(state.address.filter[name])
    ? new Date(+time - time.getTimezoneOffset() * 60_000).toISOString().replace(/(:00)?\.\d+Z$/, '')
    : '';
  // A time that is half typed reads as empty. It is not in force, and is dropped when the field is left.
  function onInput({ currentTarget: { value, validity } }: TargetedInputEvent<HTMLInputElement>): void {
    update({ typed: { name, text: value } });
    if (!validity.badInput) narrow({ [name]: value && new Date(value).toISOString() }, name);
  }
  function onBlur({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (!currentTarget.validity.badInput) return;
    currentTarget.value = local;
    update({ typed: undefined });
  }
  return (
    <label class="time">
      {label}
      <input
        type="datetime-local"
        class={local ? undefined : 'unset'}
        name={name}
        max="9999-12-31T23:59"
        value={state.typed?.name === name ? state.typed.text : local}
        onInput={onInput}
        onBlur={onBlur}
      />
    </label>
  );
}

/** Parts of the filter, each with a button that drops it. */
export function Chips({ filter }: { readonly filter: Filter }): VNode {
  const given = Object.entries(filter).filter(([, value]) => value !== undefined);
  return (
    <div class="chips">
      {given.map(([name, value]) => (
        <button key={name} type="button" title="Drop this filter" onClick={() => narrow({ [name]: '' })}>
          <Text>
            {Object.entries(termsOf({ [name]: value }))
              .flat()
              .join(': ')}
          </Text>{' '}
          <span aria-hidden="true">×</span>
        </button>
      ))}
    </div>
  );
}
