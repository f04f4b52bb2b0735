import { randomUUID } from 'node:crypto';
import { WebhookError, type WebhookEvent } from '@sealhook/core';
import { looksLikeJson, parseBody, quote, toBuffer } from '@sealhook/core/adapter';
import type { RequestDraft } from '../lib/draft.js';
import { Failure } from '../lib/failure.js';
import type { Outgoing } from '../lib/post.js';
import type { Scheme } from '../provider/load-provider.js';
import { eventsIn, idHeadersOf, signsId } from './events-in.js';
import { type Field, toEditable } from './exact-json.js';
import { idLike } from './id-like.js';

export interface Renewed {
  readonly draft: RequestDraft;
  /** The values that were put in. */
  readonly ids: readonly string[];
}

export function cannotRenew(reason: string): Failure {
  return new Failure(`--new-id cannot be used, so nothing was sent: ${reason}`);
}

/** Gives each event a new id, in the place where a route would read it. */
export function withNewIds(scheme: Scheme, draft: RequestDraft): Renewed {
  const deliveryId = randomUUID();
  const inHeader = { draft: withDeliveryId(scheme, draft, deliveryId), ids: [deliveryId] };
  const bytes = toBuffer(draft.body as string | Buffer);
  // It is what a pipe holds when the command before has failed.
  if (bytes.length === 0 && !scheme.declaration.events?.whenEmpty) throw cannotRenew('the body is empty');
  if (signsId(scheme) || scheme.events.ids[0]?.headers) return inHeader;
  if (scheme.events.ids.length === 0) throw cannotRenew(`the events of ${scheme.name} have no id`);

  const plain = readBody(scheme, bytes, draft);
  const isJson = typeof draft.body === 'string' && looksLikeJson(draft.body.replace(/^\uFEFF/, ''));
  const json = isJson
    ? toEditable(bytes.toString(), (text, parse) => parseBody({ scheme, parse }, toBuffer(text), {}))
    : undefined;
  const body = json?.body ?? plain;
  const events = eventsIn(scheme, body, deliveryId, draft.headers);
  if (events.length === 0) throw cannotRenew(`the body holds no event of ${scheme.name}`);

  // An event that is twice in a batch is still one event afterwards.
  const newIds = new Map<string, string | number>();
  const changes = new Map<number, string | number>();
  for (const [index, event] of events.entries()) {
    if (event.id === deliveryId) continue;
    const which = events.length === 1 ? 'the event' : `event ${index + 1} of the batch`;
    if (event.id === undefined) throw cannotRenew(`${which} has no id`);
    if (json === undefined) throw cannotRenew('the id is in a body that is not JSON in UTF-8');
    const field = json.fieldsIn(event.payload).find((each) => startsId(scheme, body, event, each));
    if (field === undefined) throw cannotRenew(`no one field holds the id of ${which}`);
    const old = field.holder[field.name];
    // Such a field can name what the event is about, as a payment's reference does.
    if (String(old) !== event.id) {
      throw cannotRenew(
        `the id of ${which} is made from ${quote(field.name)} and other data; change one of them yourself`,
      );
    }
    const newId = newIds.get(event.id) ?? idLike(old);
    newIds.set(event.id, newId);
    changes.set(field.position, newId);
  }
  const outer = events.some(({ id }) => id === deliveryId) ? inHeader : { draft, ids: [] };
  return {
    draft: { ...outer.draft, body: json?.textWith(changes) ?? draft.body },
    ids: [...outer.ids, ...[...newIds.values()].map(String)],
  };
}

/** A header from `-H`, or a provider's own `sign` function, has the last word on what is sent. */
export function checkIdIsSent({ draft: { id }, ids }: Renewed, { url, headers, body }: Outgoing): void {
  const sent = [url, ...Object.values(headers), body].join('\n');
  if (id !== undefined && ids.includes(id) && !sent.includes(id)) {
    throw cannotRenew(
      "a header from -H, or the provider's way of signing, puts another id in the new one's place",
    );
  }
}

function withDeliveryId(scheme: Scheme, draft: RequestDraft, id: string): RequestDraft {
  // A saved request can have the old id under a second name too.
  const present = idHeadersOf(scheme).filter((name) => draft.headers?.[name] !== undefined);
  const headers = { ...draft.headers, ...Object.fromEntries(present.map((name) => [name, id])) };
  return { ...draft, id, headers };
}

function readBody(scheme: Scheme, bytes: Buffer, { headers = {} }: RequestDraft): unknown {
  try {
    return parseBody({ scheme, parse: undefined }, bytes, headers) ?? null;
  } catch (error) {
    throw error instanceof WebhookError ? cannotRenew('the body cannot be parsed') : error;
  }
}

/** A provider may find its id with a function, so the way to know the field is to change it and ask again. */
function startsId({ events }: Scheme, body: unknown, event: WebhookEvent, { holder, name }: Field): boolean {
  const old = holder[name];
  if (old === '' || !event.id?.startsWith(String(old))) return false;
  const trial = idLike(old);
  holder[name] = trial;
  const ids = events.ids.map(({ select }) => select(event.payload, { body, header: () => undefined }));
  holder[name] = old;
  return ids.some((id) => String(id).startsWith(String(trial)));
}
