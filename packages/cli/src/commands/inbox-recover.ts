import { setImmediate as nextTurn } from 'node:timers/promises';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { type SourceFlags, type SourceName, sourceFor } from '../inbox/sources.js';
import { counted, type OutputOptions, report } from '../lib/output.js';

interface RecoverOptions extends SourceFlags, OutputOptions {
  readonly since?: Date;
  readonly scope?: string;
  readonly yes?: boolean;
}

export async function recoverEvents(
  { inbox }: OpenInbox,
  name: SourceName,
  options: RecoverOptions,
): Promise<void> {
  const source = sourceFor(name, options);
  const dryRun = !options.yes;
  const [{ checked, missed }, unconfirmed] = await withWarning('SEALHOOK_RECOVERY_UNCONFIRMED', () =>
    inbox.recover(source, { since: options.since, scope: options.scope, dryRun }),
  );
  // Such a pass compares nothing, so its count of 0 is no good news.
  if (unconfirmed !== undefined) {
    const error = `${unconfirmed} If it has never had a ${name} event, give --since.`;
    return report(options, { ok: false, dryRun, checked, missed, error }, [error]);
  }
  const next = source.redeliver
    ? 'What the vendor sends again comes through your route. Run this again to see what is left.'
    : "Your app's worker will take it from here.";
  report(options, { ok: true, dryRun, checked, missed }, [
    `${counted(checked, 'event')} checked, and ${missed} missed.`,
    ...(missed === 0 ? [] : [dryRun ? 'Nothing was changed. Add --yes to recover what was missed.' : next]),
  ]);
}

/** The result of `action`, and the message of the warning with this code if it gave one. */
async function withWarning<Result>(
  code: string,
  action: () => Promise<Result>,
): Promise<[Result, string | undefined]> {
  let message: string | undefined;
  const listener = (warning: NodeJS.ErrnoException): void => {
    if (warning.code === code) message = warning.message;
  };
  process.on('warning', listener);
  try {
    const result = await action();
    // Node emits a warning a moment after it is given.
    await nextTurn();
    return [result, message];
  } finally {
    process.off('warning', listener);
  }
}
