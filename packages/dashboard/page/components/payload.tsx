import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { announce } from '../state.js';
import { Text } from './text.js';

/** Longer text is not coloured, since each colour is an element. */
const MOST_COLOURED = 50_000;
const STRING_OR_LITERAL = /("[^"\\]*(?:\\.[^"\\]*)*":?|-?\d[\d.e+-]*|true|false|null)/;

interface PayloadProps {
  readonly heading: string;
  readonly text: string | undefined;
  readonly note: string;
  readonly isJson?: boolean;
}

export function Payload({ heading, text = '', note, isJson }: PayloadProps): VNode {
  const content = useMemo(
    () => (isJson && text.length <= MOST_COLOURED ? coloured(text) : <Text>{text}</Text>),
    [text, isJson],
  );
  return (
    <>
      <h3>
        {heading}
        {text && <Copy what={heading.toLowerCase()} text={text} />}
      </h3>
      {note && <p id="payload-note">{note}</p>}
      {text && <pre id="payload">{content}</pre>}
    </>
  );
}

function coloured(json: string): (VNode | string)[] {
  const kindOf = (token: string): string =>
    token.endsWith(':') ? 'name' : token.startsWith('"') ? 'string' : 'literal';
  return json.split(STRING_OR_LITERAL).map((part, index) =>
    index % 2 ? (
      <span class={kindOf(part)}>
        <Text>{part}</Text>
      </span>
    ) : (
      part
    ),
  );
}

/** A page that is served over plain HTTP has no clipboard. */
export function Copy({ what, text }: { readonly what: string; readonly text: string }): VNode | null {
  if (!isSecureContext) return null;
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(text).then(
      () => announce(`The ${what} was copied.`),
      () => announce('The browser does not allow copying here.'),
    );
  return (
    <button type="button" class="link copy" aria-label={`Copy ${what}`} onClick={copy}>
      Copy{what === 'link' && ' link'}
    </button>
  );
}
