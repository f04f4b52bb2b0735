import type { HealthOptions, HealthProblem, InboxHealth } from '../api/health.js';
import { badOption, checkKnownNames, checkSeconds, describeError, isObject } from '../core.js';
import type { FullDriver } from '../storage/driver.js';
import { type Limits, problemsOf } from './problems.js';
import { readVitals, type Vitals } from './vitals.js';

const DEFAULT_MAX_WAIT_SECONDS = 300;
const DEFAULT_MAX_FAILING_SECONDS = 900;
const TEN_YEARS = 3650 * 86_400;
/** Only a later delivery can show that such a failure is over, and none may come. So it is reported for this long. */
const WRITE_FAILURE_LASTS_MS = 60_000;

/** `isMonitor` says that this process has no route, and so need not be allowed to write. */
export async function checkHealth(
  driver: FullDriver,
  options: HealthOptions,
  isMonitor: boolean,
): Promise<InboxHealth> {
  const limits = limitsOf(options);
  await driver.requireUpgrade('health');
  const vitals = await readVitals(driver, [...limits.maxSilence.keys()], Date.now() - limits.maxWait * 1000);
  const problems = [
    ...(await checkStoring(driver, vitals, isMonitor)),
    ...vitals.flatMap((ofProvider) => problemsOf(ofProvider, limits)),
  ];
  const [errors, warnings] = [problems.filter(isError), problems.filter((problem) => !isError(problem))];
  return {
    ok: errors.length === 0,
    problems: [...errors, ...warnings],
    providers: vitals.map(({ health }) => health),
  };
}

/** The answer when the check itself has failed. A monitor that gave wrong options is told so in the same way. */
export function uncheckable(error: unknown): InboxHealth {
  const isOwn = (error as Error | undefined)?.message?.startsWith('sealhook: ');
  const message = isOwn
    ? `The inbox cannot be checked: ${(error as Error).message.replace('sealhook: ', '')}`
    : `The inbox cannot be read, so routes answer 503 and no handler runs. Check the database and its disk: ${describeError(error)}`;
  return { ok: false, problems: [unavailable(message)], providers: [] };
}

const isError = ({ severity }: HealthProblem): boolean => severity === 'error';

function unavailable(message: string, since: number = Date.now()): HealthProblem {
  return {
    code: 'unavailable',
    provider: undefined,
    scope: undefined,
    since: new Date(since),
    severity: 'error',
    message,
  };
}

async function checkStoring(
  driver: FullDriver,
  vitals: readonly Vitals[],
  isMonitor: boolean,
): Promise<HealthProblem[]> {
  let failedAt: number;
  try {
    failedAt = (await driver.checkWritable?.(isMonitor)) ?? 0;
  } catch (error) {
    const message = `The inbox can be read but not written, so routes answer 503 and no handler runs. Check the database and its disk: ${describeError(error)}`;
    return [unavailable(message)];
  }
  const hasStoredSince = vitals.some(({ health }) => Number(health.lastReceivedAt) > failedAt);
  if (hasStoredSince || Date.now() - failedAt > WRITE_FAILURE_LASTS_MS) return [];
  const message =
    "A route could not store its last delivery, and answered 503. Check the disk and its quotas. The warning SEALHOOK_INBOX_WRITE in that process's log has the cause.";
  return [unavailable(message, failedAt)];
}

function limitsOf(options: HealthOptions): Limits {
  checkKnownNames('options', options, ['maxWait', 'maxFailing', 'maxSilence']);
  const {
    maxWait = DEFAULT_MAX_WAIT_SECONDS,
    maxFailing = DEFAULT_MAX_FAILING_SECONDS,
    maxSilence = {},
  } = options;
  if (!isObject(maxSilence))
    throw badOption('maxSilence', 'must give seconds by provider, as in { stripe: 86400 }');
  const seconds = (name: string, value: unknown): number =>
    value === 0 ? 0 : checkSeconds(name, value, TEN_YEARS);
  return {
    maxWait: seconds('maxWait', maxWait),
    maxFailing: seconds('maxFailing', maxFailing),
    maxSilence: new Map(
      Object.entries(maxSilence).map(([name, most]) => [name, seconds(`maxSilence.${name}`, most)]),
    ),
  };
}
