import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

// What is kept here finds the tests' own dependencies.
const CACHE = join(import.meta.dirname, '../node_modules/.cache');

/** The folder of this name, which `build` fills if no earlier run has. Several processes may ask at once. */
export function buildOnce(name, build) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    build(draft);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
