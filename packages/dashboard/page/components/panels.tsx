import type { ComponentChildren, VNode } from 'preact';
import { type Address, linkTo, listAt, type Place } from '../address.js';
import { go, open } from '../navigation.js';
import type { Fed } from '../state.js';
import { Text, TroubleText } from './text.js';

// The two frames that every view is made of: a list, and the chosen item beside it.

interface ListProps {
  readonly label: string;
  readonly address: Address;
  readonly fed: Fed<unknown> | undefined;
  readonly note?: ComponentChildren;
  readonly headings: readonly string[];
  readonly rows: readonly VNode[] | undefined;
  readonly whenEmpty: ComponentChildren;
  /** The label of each button, and the page that it leads to if there is one. */
  readonly pages: Readonly<Record<string, Place | undefined>>;
}

export function ListPanel({ label, address, fed, note, headings, rows, whenEmpty, pages }: ListProps): VNode {
  return (
    <section id="list" class="panel" aria-label={label} aria-busy={!fed}>
      {note && <div class="note">{note}</div>}
      {/* Its key makes each new list start at the top. Rows that cannot be opened take no focus, so it does. */}
      <div class="scroller" key={listAt(address)} tabIndex={address.view === 'audit' ? 0 : undefined}>
        <table>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody id="rows">{rows}</tbody>
        </table>
        {rows ? (
          rows.length === 0 && (
            <div id="empty" class="hint">
              {whenEmpty}
            </div>
          )
        ) : (
          <Waiting fed={fed} />
        )}
      </div>
      {(address.cursor || address.before || Object.values(pages).some(Boolean)) && (
        <nav id="pages" aria-label="Pages">
          {Object.entries(pages).map(([name, place]) => (
            // A button that is disabled while the next page loads would lose the focus.
            <button
              type="button"
              aria-disabled={!place}
              onClick={() => place && go({ ...address, cursor: place.cursor, before: place.before })}
            >
              {name}
            </button>
          ))}
        </nav>
      )}
    </section>
  );
}

/** The buttons of a list that can be read only from its newest end. */
export function onwardPages({ cursor }: Address, next: string | undefined): ListProps['pages'] {
  return { Newest: cursor ? {} : undefined, Older: next ? { cursor: next } : undefined };
}

interface RowProps {
  readonly address: Address;
  readonly id: string;
  /** The ids of all the rows. Tab stops at only one of them: the chosen one, or else the first. */
  readonly ids: readonly string[];
  readonly badge: VNode;
  readonly title: string;
  readonly detail: ComponentChildren;
  readonly cells: readonly string[];
}

export function Row({ address, id, ids, badge, title, detail, cells }: RowProps): VNode {
  function onClick(click: MouseEvent): void {
    if (click.ctrlKey || click.metaKey || click.shiftKey) return;
    click.preventDefault();
    (click.currentTarget as HTMLElement).focus();
    open(id);
  }
  const tabStop = ids.find((one) => one === address.event) ?? ids[0];
  return (
    <tr data-id={id} aria-current={id === address.event} tabIndex={id === tabStop ? 0 : -1} onClick={onClick}>
      <td>{id}</td>
      <td>{badge}</td>
      <td>
        {/* The row takes the keyboard's focus. The link is for a new tab, or a ticket. */}
        <a href={linkTo({ ...address, event: id })} tabIndex={-1}>
          <Text>{title}</Text>
        </a>
        <div>{detail}</div>
      </td>
      {cells.map((text) => (
        <td title={text}>
          <Text>{text}</Text>
        </td>
      ))}
    </tr>
  );
}

interface DetailsProps {
  readonly noun: string;
  readonly id: string | undefined;
  readonly fed: Fed<unknown> | undefined;
  readonly hint: string;
  readonly children: ComponentChildren;
}

export function DetailsPanel({ noun, id, fed, hint, children }: DetailsProps): VNode {
  return (
    <section id="details" class="panel" aria-label={`Selected ${noun.toLowerCase()}`}>
      <button type="button" id="close-event" onClick={() => open(undefined)}>
        ‹ {noun}s
      </button>
      {id === undefined ? (
        <p id="no-event" class="hint">
          {hint}
        </p>
      ) : (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls. It is there before its event, to take the focus.
        <article id="event" key={id} class="scroller" tabIndex={0}>
          {fed?.value === undefined && <Waiting fed={fed} />}
          {fed?.value === null && (
            <p id="no-event" class="hint">
              There is no such {noun.toLowerCase()}. It may have been removed.
            </p>
          )}
          {children}
        </article>
      )}
    </section>
  );
}

function Waiting({ fed }: { readonly fed: Fed<unknown> | undefined }): VNode {
  return fed?.trouble ? (
    <p class="hint">
      <TroubleText trouble={fed.trouble} />
    </p>
  ) : (
    <p class="hint loading">Loading…</p>
  );
}
