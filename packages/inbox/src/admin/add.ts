import type { ChangeOptions } from '../api/audit.js';
import type { AddedEvent } from '../api/mending.js';
import {
  type Arrival,
  applySchema,
  badOption,
  checkKnownNames,
  checkNotAsync,
  groupName,
  type InboxRoute,
  isObject,
  keyOfSignedId,
  resolveProvider,
  type Scheme,
  type Settings,
  selectFirst,
  usableId,
} from '../core.js';
import { checkScope } from '../engine/work-settings.js';
import type { Routes } from '../intake/routes.js';
import { type IntakeParts, storeDelivery } from '../intake/store-delivery.js';
import { errorText } from '../report/errors.js';
import { AuditedChange, changeOptions } from '../storage/audit.js';
import { placeholdersFor } from '../storage/dialect.js';
import type { Driver } from '../storage/driver.js';
import { storePayload } from '../storage/payloads.js';
import { storeText } from '../storage/text.js';

const STEP_EVENTS = 500;

interface Addition {
  readonly route: InboxRoute;
  readonly scope: string | undefined;
  readonly arrivals: Arrival[];
  /** This process lacks the route, so it cannot know whether that has a `schema`. */
  readonly mayNeedSchema: true | undefined;
}

/** Stores events that no request brought, and counts those that were new. If one is unusable, it stores none. */
export async function add(
  { driver, onStored }: IntakeParts,
  routes: Routes,
  given: AddedEvent | readonly AddedEvent[],
  options: ChangeOptions | undefined,
): Promise<number> {
  const additions: Addition[] = [];
  for (const [index, event] of [given].flat().entries())
    additions.push(await additionOf(routes, event, Array.isArray(given) ? `[${index}].` : ''));
  const filter = {
    provider: sameInAll(additions.map(({ route }) => route.provider)),
    scope: sameInAll(additions.map(({ scope }) => scope)),
  };
  const change = new AuditedChange(driver, 'add', filter, changeOptions(options));
  await driver.requireUpgrade('add', 3);
  // Storing is a transaction of its own, so the entry goes first.
  await change.note(0);

  let total = 0;
  for (const { route, scope, mayNeedSchema, ...step } of inSteps(additions)) {
    const group = groupName(route.provider, scope);
    const arrivals = await withoutDelivered(driver, group, step.arrivals);
    if (arrivals.length === 0) continue;
    const delivery = { scope, group, arrivals, wholeBody: () => '' };
    const stored = await storeDelivery(driver, route, delivery, { isAdded: true, mayNeedSchema });
    if (stored > 0) onStored(route.provider, scope);
    await change.note(stored);
    total += stored;
  }
  return total;
}

/** Where a provider does not sign its ids, a delivery's key includes its exact bytes. Such a one is found by its id. */
async function withoutDelivered(
  driver: Driver,
  group: string,
  arrivals: readonly Arrival[],
): Promise<Arrival[]> {
  const ids = arrivals.map(({ id }) => storeText(id));
  const delivered = await driver.read(
    `SELECT event_id FROM {events} {by event_id}
      WHERE event_id IN (${placeholdersFor(ids)}) AND (event_group = ? AND event_key LIKE 'u:%') IS TRUE`,
    [...ids, group],
  );
  const known = new Set(delivered.map(({ event_id }) => event_id));
  return arrivals.filter(({ id }) => !known.has(storeText(id)));
}

/** Puts neighbours of one provider and scope together, as if they had come in a batch. */
function inSteps(additions: readonly Addition[]): Addition[] {
  const steps: Addition[] = [];
  for (const addition of additions) {
    const last = steps.at(-1);
    const fits = last?.route.provider === addition.route.provider && last.scope === addition.scope;
    if (fits && last.arrivals.length < STEP_EVENTS) last.arrivals.push(...addition.arrivals);
    else steps.push(addition);
  }
  return steps;
}

function sameInAll(values: readonly (string | undefined)[]): string | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

/** Reads an event as its route would have read a delivery of it. `path` says which of an array it is. */
async function additionOf(routes: Routes, given: AddedEvent, path: string): Promise<Addition> {
  checkKnownNames(`${path}event`, given, ['provider', 'scope', 'payload', 'id', 'type']);
  const { provider, payload } = given;
  const scope = checkScope(given.scope);
  const own = routes.find(provider, scope);
  const { scheme } = (own?.settings?.() as Settings | undefined) ?? resolveProvider(provider);
  const route = own ?? { provider: scheme.name, scope, ordering: scheme.declaration };

  const sent = { ...namesOf(scheme, given, path), payload };
  try {
    const [event = sent] = route.schema ? await applySchema(route.schema, [sent]) : [];
    const id = route.eventId ? usableId(checkNotAsync('eventId', route.eventId(event))) : sent.id;
    const key = id === undefined ? undefined : keyOfSignedId(id);
    const arrival = { ...event, id, key, parsed: payload, fault: undefined, aliases: scheme.aliasesOf(sent) };
    storePayload(arrival, route, {});
    return { route, scope, arrivals: [arrival], mayNeedSchema: own ? undefined : true };
  } catch (error) {
    throw badOption(`${path}payload`, `cannot be added: ${errorText(error)}`);
  }
}

function namesOf(
  { name, events, declaration }: Scheme,
  given: AddedEvent,
  path: string,
): Pick<Arrival, 'id' | 'type'> {
  const { payload } = given;
  if (declaration.events?.anyShape ? payload === undefined : !isObject(payload))
    throw badOption(`${path}payload`, 'must be one event as an object. If it is JSON text, parse it first');
  const [id, type] = (['id', 'type'] as const).map((field) => {
    const text = given[field];
    if (text !== undefined && (typeof text !== 'string' || text.trim() === ''))
      throw badOption(path + field, 'must be text that is not blank');
    return (
      text ?? selectFirst(events[`${field}s`], payload, { body: payload, header: () => undefined })?.value
    );
  });
  // It would find no handler, and then keep the same event from being added again with its type.
  if (type === undefined && events.types.length > 0) {
    throw badOption(
      `${path}type`,
      `is needed, since the payload has none where ${name} puts it. The payload must be one whole event, and not a batch`,
    );
  }
  return { id, type };
}
