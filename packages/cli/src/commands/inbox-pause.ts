import type { OpenInbox } from '../inbox/open-inbox.js';
import { type OutputOptions, report, toTheSecond } from '../lib/output.js';

interface PauseFlags extends OutputOptions {
  readonly actor?: string;
  readonly scope?: string;
  readonly until?: Date;
}

export async function pauseEvents(
  { inbox }: OpenInbox,
  provider: string,
  options: PauseFlags,
): Promise<void> {
  const { scope, until, actor } = options;
  await inbox.pause({ provider, scope, until }, { actor });
  const end = until === undefined ? 'you resume them' : toTheSecond(until);
  report(options, { ok: true, provider, scope: scope ?? null, until: until ?? null }, [
    `The ${describe(provider, scope)} are paused until ${end}. Routes go on storing them.`,
  ]);
}

export async function resumeEvents(
  { inbox }: OpenInbox,
  provider: string,
  options: PauseFlags,
): Promise<void> {
  const { scope, actor } = options;
  const wasPaused = await inbox.resume({ provider, scope }, { actor });
  const what = describe(provider, scope);
  report(options, { ok: true, wasPaused }, [
    wasPaused
      ? `The pause of the ${what} has ended.`
      : `There was no pause of just the ${what}. Run "sealhook inbox health" to see each pause and its scope.`,
  ]);
}

function describe(provider: string, scope: string | undefined): string {
  return `${provider} events ${scope === undefined ? 'of every scope' : `in the scope ${JSON.stringify(scope)}`}`;
}
