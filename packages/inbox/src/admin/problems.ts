import type { HealthProblem } from '../api/health.js';
import type { InboxFilter } from '../api/records.js';
import { quote } from '../core.js';
import { adviceOnGap, scopeOfSource } from '../report/warnings.js';
import type { NotedRefusing } from '../storage/refusing.js';
import { readText } from '../storage/text.js';
import { byScope, countEvents, earliest, type Trouble } from './troubles.js';
import type { Vitals } from './vitals.js';

// Each function here judges one kind of problem, and says what to do about it.

/** When every tenant is refused, a longer list would help nobody. */
const MOST_REFUSING_SCOPES = 200;
/** A problem's filter must fit in a link. */
const MOST_IDS_IN_A_FILTER = 100;

/** In seconds. */
export interface Limits {
  readonly maxWait: number;
  readonly maxFailing: number;
  readonly maxSilence: ReadonlyMap<string, number>;
}

interface Finding extends Pick<HealthProblem, 'code' | 'message' | 'filter'> {
  readonly scope?: string | undefined;
  readonly since: number;
  readonly isWarning?: boolean;
}

export function problemsOf(vitals: Vitals, limits: Limits): HealthProblem[] {
  return [undecryptable, stalled, failing, stuck, dead, recovery, silent, refusing, paused]
    .flatMap((judge) => judge(vitals, limits))
    .map(({ code, scope, since, isWarning, message, filter }) => ({
      code,
      provider: vitals.health.provider,
      scope,
      since: new Date(since),
      severity: isWarning ? 'warning' : 'error',
      message,
      ...(filter && { filter: { provider: vitals.health.provider, ...filter } }),
    }));
}

function undecryptable(vitals: Vitals): Finding[] {
  return byScope(vitals.undecryptable).map((trouble) => ({
    ...trouble,
    code: 'undecryptable',
    filter: { state: 'pending', dueBefore: new Date(), ...inScopeOf(trouble) },
    message: `${counted(trouble.events, `${vitals.health.provider} event`)}${whose(trouble)} cannot run, because a worker lacks the key whose id is ${trouble.parts[0]?.key_id}. Nothing is lost. Add that key to the "encryptionKey" of every instance.`,
  }));
}

function stalled({ health: { provider }, waits }: Vitals, { maxWait }: Limits): Finding[] {
  return byScope(waits.filter(({ since }) => secondsSince(Number(since)) > maxWait)).map((trouble) => ({
    ...trouble,
    code: 'stalled',
    filter: { dueBefore: new Date(Date.now() - maxWait * 1000), ...inScopeOf(trouble) },
    message: `An event from ${provider}${whose(trouble)} has been due for ${inWords(trouble.since)}. Check that a worker is running for this provider and for each of its scopes, and that it keeps up.`,
  }));
}

function failing(vitals: Vitals, { maxFailing }: Limits): Finding[] {
  return vitals.failing.map((trouble) => {
    const { provider, events, mainType, failedSince, error } = trouble;
    const type =
      mainType === undefined ? '' : `, ${events === 1 ? '' : 'mostly '}of the type ${quote(mainType)},`;
    const what = `${counted(events, `${provider} event`)}${whose(trouble)}${type} ${events === 1 ? 'is' : 'are'} waiting for a retry`;
    const message =
      failedSince === Infinity
        ? `${what} after RetryLater, for up to ${inWords(trouble.since)}. Check that what the handler waits for will come.`
        : `${what}, after failing for up to ${inWords(failedSince)}. Mend the cause, and then replay the failing events or wait. The last error was ${quote(error ?? '', 400)}`;
    const filter = { isFailing: true, ...inScopeOf(trouble) };
    return {
      ...trouble,
      code: 'failing',
      isWarning: secondsSince(failedSince) <= maxFailing,
      message,
      filter,
    };
  });
}

function stuck(vitals: Vitals): Finding[] {
  return byScope(vitals.stuck).map((trouble) => {
    const others = trouble.events === 1 ? '' : ` So have ${trouble.events - 1} more.`;
    return {
      ...trouble,
      code: 'stuck',
      filter: { ids: trouble.parts.slice(0, MOST_IDS_IN_A_FILTER).map(({ id }) => String(id)) },
      message: `The handler of event ${trouble.parts[0]?.id} from ${vitals.health.provider}${whose(trouble)} has outlasted its "timeout" by ${inWords(trouble.since)}.${others} Events with the same key or subject wait until it returns. Restart its process, and have it obey its signal.`,
    };
  });
}

function dead({ health, dead: oldest }: Vitals): Finding[] {
  if (health.dead === 0) return [];
  const all = {
    scope: undefined,
    scopes: 1,
    events: health.dead,
    since: Math.min(earliest(oldest), Date.now()),
  };
  return (countEvents(oldest) === health.dead ? byScope(oldest) : [all]).map((trouble) => ({
    ...trouble,
    code: 'dead',
    filter: { state: 'dead', ...(trouble !== all && inScopeOf(trouble)) },
    message: `${counted(trouble.events, `${health.provider} event`)}${whose(trouble)} ${trouble.events === 1 ? 'has' : 'have'} failed for good. Read the errors and mend the cause. Then replay the dead events, or remove those that do not matter.`,
  }));
}

function recovery({ health: { provider }, recoveries }: Vitals): Finding[] {
  const sources = recoveries.map((row) => ({
    ...row,
    scope: scopeOfSource(row.source) ?? null,
    since: Number(row.began_at) || Date.now(),
  }));
  const failures = byScope(sources.filter(({ error }) => error !== null)).map(
    (trouble): Finding => ({
      ...trouble,
      code: 'recovery_failing',
      message: `Looking for missed ${provider} events${whose(trouble)} fails. Check the source's key and settings. The last error was ${quote(readText(trouble.parts[0]?.error) ?? '', 400)}`,
    }),
  );
  const gaps = sources.flatMap(({ source, scope, refused_since }): Finding[] => {
    if (refused_since === null) return [];
    const since = Number(refused_since);
    return [
      {
        code: 'recovery_gap',
        scope: scope ?? undefined,
        since,
        isWarning: true,
        message: adviceOnGap(source, since),
      },
    ];
  });
  const disabled = byScope(sources.filter(({ is_disabled }) => is_disabled === 1)).map(
    (trouble): Finding => ({
      ...trouble,
      code: 'endpoint_disabled',
      message: `${provider} has turned the endpoint off${whose(trouble)}. Mend the route, and turn the endpoint on again in the vendor's dashboard.`,
    }),
  );
  return [...failures, ...gaps, ...disabled];
}

function silent({ health: { provider, lastReceivedAt } }: Vitals, { maxSilence }: Limits): Finding[] {
  const most = maxSilence.get(provider);
  const since = lastReceivedAt?.getTime();
  if (most === undefined || (since !== undefined && secondsSince(since) <= most)) return [];
  const message = `No event has come from ${provider} ${since === undefined ? 'yet' : `for ${inWords(since)}`}. Check the endpoint's URL and its deliveries in the vendor's dashboard.`;
  return [{ code: 'silent', since: since ?? Date.now(), message }];
}

// A stranger can cause refusals, and must not be able to wake anyone.
function refusing({ health: { provider }, refusing: scopes, refusal }: Vitals): Finding[] {
  function finding(code: string, trouble: Pick<Trouble, 'scope' | 'scopes' | 'since'>, kept = 0): Finding {
    const inQuarantine =
      kept === 0 ? '' : ` The quarantine has ${counted(kept, 'request')} to try with the right secret.`;
    const message = `The ${provider} route has refused a request${whose(trouble)} with ${code}, and has accepted none${trouble.scope === undefined ? '' : ' for it'} since. If the vendor's dashboard shows failed deliveries, check the secret, which may have been rotated. If not, a stranger sent it.${inQuarantine}`;
    return { ...trouble, code: 'refusing', isWarning: true, message };
  }
  const ofScope = ({ code, scope, since, kept }: NotedRefusing): Finding =>
    finding(code, { scope: readText(scope), scopes: 1, since: Number(since) }, Number(kept));
  const findings = scopes.slice(0, MOST_REFUSING_SCOPES).map(ofScope);
  const rest = scopes.slice(MOST_REFUSING_SCOPES);
  if (rest[0])
    findings.push(finding(rest[0].code, { scope: undefined, scopes: rest.length, since: earliest(rest) }));
  if (refusal && findings.every(({ scope }) => scope !== undefined))
    findings.push(finding(refusal.code, { scope: undefined, scopes: 1, since: Number(refusal.at) }));
  return findings;
}

function paused({ pauses }: Vitals): Finding[] {
  return pauses.map(({ provider, paused_at, ends_at, ...pause }) => {
    const scope = readText(pause.scope);
    const end =
      ends_at === null ? 'until you resume them' : `until ${new Date(Number(ends_at)).toISOString()}`;
    const message = `The ${provider} events${whose({ scope, scopes: 1 })} are paused ${end}. Routes go on storing them.`;
    const filter: InboxFilter = { state: 'pending', ...(scope !== undefined && { scope }) };
    return { code: 'paused', scope, since: Number(paused_at), isWarning: true, message, filter };
  });
}

function inScopeOf({ scope, scopes }: Pick<Trouble, 'scope' | 'scopes'>): InboxFilter {
  if (scopes > 1) return {};
  return scope === undefined ? { hasScope: false } : { scope };
}

function whose({ scope, scopes }: Pick<Trouble, 'scope' | 'scopes'>): string {
  if (scopes > 1) return ` in ${scopes} scopes`;
  return scope === undefined ? '' : ` in the scope ${quote(scope)}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function secondsSince(time: number): number {
  return (Date.now() - time) / 1000;
}

function inWords(since: number): string {
  const seconds = Math.max(0, secondsSince(since));
  const units = [
    ['days', 86_400],
    ['hours', 3600],
    ['minutes', 60],
  ] as const;
  const [unit, length] = units.find(([, size]) => seconds >= 2 * size) ?? ['s', 1];
  return `${Math.floor(seconds / length)} ${unit}`;
}
