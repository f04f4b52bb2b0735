import { isSuccess } from '@sealhook/core/adapter';
import { misuse } from '../lib/failure.js';
import { note, report, shortened } from '../lib/output.js';
import { createSender, type SenderOptions } from '../lib/sender.js';
import type { LoadedProvider } from '../provider/load-provider.js';
import { hasRoundedNumber } from '../resend/exact-json.js';
import { cannotRenew, checkIdIsSent, withNewIds } from '../resend/new-ids.js';

const MAX_SHOWN = 2000;

interface SendOptions extends SenderOptions {
  readonly newId?: boolean;
}

export async function send(loaded: LoadedProvider, url: string, options: SendOptions): Promise<void> {
  const provider = loaded.name;
  if (options.newId && (options.body ?? options.request) === undefined) {
    throw misuse('--new-id is for the events of --body or --request; give one of them');
  }
  const sender = await createSender(loaded, url, options);
  const given = sender.draft();
  const renewed = options.newId ? withNewIds(loaded.scheme, given) : undefined;
  const draft = renewed?.draft ?? given;
  const signed = sender.sign(draft);
  const isRounded = hasRoundedNumber(draft.body, signed.body);
  const rounding = `the body is written afresh to sign it as ${provider}, which rounds a big number in it`;
  if (renewed) {
    if (isRounded) throw cannotRenew(rounding);
    checkIdIsSent(renewed, signed);
    note(`New ${renewed.ids.length === 1 ? 'id' : 'ids'}: ${shortened(renewed.ids.join(', '), MAX_SHOWN)}`);
  } else if (isRounded) note(`Note that ${rounding}.`);
  const answer = await sender.post(signed);
  const ok = isSuccess(answer.status);
  const shown = answer.body.slice(0, MAX_SHOWN).trimEnd();
  report(options, { ok, provider, ...answer }, [
    `${answer.status}: the ${provider} delivery was ${ok ? 'accepted' : 'not accepted'}.`,
    ...(shown === '' ? [] : shown.split(/\r?\n/)),
  ]);
}
