import { byId, element, setMessage } from './dom.js';

/** Longer text is not coloured, since each colour is an element. */
const MOST_COLOURED = 50_000;
const STRING_OR_LITERAL = /("[^"\\]*(?:\\.[^"\\]*)*":?|-?\d[\d.e+-]*|true|false|null)/;

let shown;

export function showPayload(event) {
  const { payload = '' } = event;
  setMessage(byId('payload-note'), noteOn(event));
  byId('payload').hidden = payload === '';
  if (payload === shown) return;
  shown = payload;
  const parts = payload.length > MOST_COLOURED ? [payload] : payload.split(STRING_OR_LITERAL);
  byId('payload').replaceChildren(
    ...parts.map((part, index) => element('span', part, index % 2 ? kindOf(part) : '')),
  );
}

function kindOf(token) {
  if (token.endsWith(':')) return 'name';
  return token.startsWith('"') ? 'string' : 'literal';
}

function noteOn({ id, isPayloadKept, isErased, isCut, hidden }) {
  if (isErased) return 'It has been erased.';
  if (!isPayloadKept) return 'It is no longer kept, so this event cannot be replayed.';
  if (hidden === 'all')
    return "The app's mask failed on this event, so all of it is hidden. The app's log says why.";
  const notes = [
    hidden === 'part' && "The app hides part of it, and with that the errors' text.",
    isCut && `This is only its start. \`sealhook inbox show ${id}\` prints all of it.`,
  ];
  return notes.filter(Boolean).join(' ');
}
