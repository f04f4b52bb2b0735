// A handshake that signs a stranger's text does so with the key of the events. Left at that, its answer
// would be a good signature for a body. So every text is one or the other: what a handshake may sign
// never verifies as a delivery, whether it would be read as JSON, by `parse`, or inflated first.
import type { Message } from '../lib/digest.js';
import { isPrintableValue } from '../lib/headers.js';
import { toBuffer } from '../lib/values.js';
import type { Scheme } from '../scheme/compile-scheme.js';

const LONGEST_CHALLENGE = 256;

/** Whether the provider's handshake may sign `message`. */
export function isChallenge({ challenge }: Scheme, message: Message): boolean {
  if (challenge === undefined) return false;
  let text = '';
  for (const piece of message) {
    if (text.length + piece.length > LONGEST_CHALLENGE) return false;
    text += toBuffer(piece).toString('latin1');
  }
  return isPrintableValue(text) && challenge.test(text);
}
