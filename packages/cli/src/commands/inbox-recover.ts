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
  const { checked, missed } = await inbox.recover(source, {
    since: options.since,
    scope: options.scope,
    dryRun,
  });
  const next = source.redeliver
    ? 'What the vendor sends again comes through your route. Run this again to see what is left.'
    : "Your app's worker will take it from here.";
  report(options, { ok: true, dryRun, checked, missed }, [
    `${counted(checked, 'event')} checked, and ${missed} missed.`,
    ...(missed === 0 ? [] : [dryRun ? 'Nothing was changed. Add --yes to recover what was missed.' : next]),
  ]);
}
