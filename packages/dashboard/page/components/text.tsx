import { type ComponentChildren, Fragment, type VNode } from 'preact';
import { FILTER_LABELS, type Filter, type FilterName } from '../address.js';
import type { Trouble } from '../server.js';
import { localTime } from '../words.js';

// These characters would hide or reorder the text round them. Line ends and tabs are harmless.
const UNSEEN = /(?![\n\t])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
// From a letter that is written right to left, up to the end of its string or line.
const RIGHT_TO_LEFT =
  /([\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}][^"\n]*)/u;

/** The one way in which a sender's text enters the page. No part of it can swap places with its neighbours. */
export function Text({ children }: { readonly children: string }): VNode {
  const visible = children.replace(UNSEEN, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return (
    <bdi dir="ltr">
      {visible.split(RIGHT_TO_LEFT).map((part, index) => (index % 2 ? <bdi>{part}</bdi> : part))}
    </bdi>
  );
}

/** Names with their values. One that has none is left out. */
export function Terms({
  id,
  terms,
}: {
  readonly id?: string;
  readonly terms: Readonly<Record<string, ComponentChildren>>;
}): VNode {
  const given = Object.entries(terms).filter(([, value]) => value !== null && value !== undefined);
  return (
    <dl id={id}>
      {given.map(([name, value]) => (
        <Fragment key={name}>
          <dt>
            <Text>{name}</Text>
          </dt>
          <dd>{typeof value === 'string' ? <Text>{value}</Text> : value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** Each field of a filter, in words. */
export function termsOf(filter: Filter): Record<string, string> {
  const terms = Object.entries(filter).map(([name, value]) => {
    const label = FILTER_LABELS[name as FilterName] ?? name;
    if (name === 'isFailing' || name === 'hasScope') return [label, value === 'true' ? 'yes' : 'no'];
    if (!['since', 'until', 'dueBefore'].includes(name)) return [label, value];
    return [label, /^\d{4}-/.test(value) ? localTime(value) : `${value} ago`];
  });
  return Object.fromEntries(terms);
}

export function TroubleText({ trouble }: { readonly trouble: Trouble }): VNode {
  return (
    <>
      <Text>{trouble.message}</Text>{' '}
      {trouble.kind === 'signedOut' && (
        <button type="button" class="link" onClick={() => location.reload()}>
          Sign in again
        </button>
      )}
    </>
  );
}
