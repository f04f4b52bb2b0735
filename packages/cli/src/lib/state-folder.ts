import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** A folder for what one command leaves for the next. Only its user can read it. It throws if it cannot be made. */
export function stateFolder(name: string): string {
  const folder = join(process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'sealhook', name);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}
