import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { EventChange, InboxFilter } from '@sealhook/core';
import { stateFolder } from '../lib/state-folder.js';
import { asTyped } from './filters.js';

// A command without --yes leaves a note of the events that it counted. The same command with --yes changes only those.

/** A little less than the day for which the inbox takes a plan. */
const KEPT_MS = 23 * 3_600_000;
/** For this long, the same --yes is taken for a slip. After that it is a command of its own, as a script's is. */
const KEPT_AFTER_USE_MS = 10 * 60_000;

export interface Count {
  readonly at: number;
  readonly parts: readonly string[];
  readonly usedAt?: number;
}

/** The note of one change to one inbox. Where no file can be kept, as in many containers, there never is one. */
export class LastCount {
  readonly #name: string;

  constructor(inbox: string, change: EventChange, filter: InboxFilter) {
    const command = JSON.stringify([inbox, change, asTyped(filter).sort()]);
    this.#name = createHash('sha256').update(command).digest('hex');
  }

  /** A count that found nothing was only a look, and must not hold up a script that comes later. */
  read(): Count | undefined {
    try {
      const count: Count = JSON.parse(readFileSync(join(stateFolder('counts'), this.#name), 'utf8'));
      const keptUntil = Math.min(count.at + KEPT_MS, (count.usedAt ?? Infinity) + KEPT_AFTER_USE_MS);
      return count.parts.length > 0 && Date.now() < keptUntil ? count : undefined;
    } catch {
      return undefined;
    }
  }

  /** Says whether it could. */
  write(count: Count): boolean {
    try {
      const folder = stateFolder('counts');
      writeFileSync(join(folder, this.#name), JSON.stringify(count));
      for (const path of readdirSync(folder).map((name) => join(folder, name))) {
        if (statSync(path).mtimeMs < Date.now() - KEPT_MS) rmSync(path, { force: true });
      }
      return true;
    } catch {
      return false;
    }
  }
}
