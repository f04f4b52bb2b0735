import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { note } from '../lib/output.js';
import { describeSystemError } from '../lib/read-input.js';
import { stateFolder } from '../lib/state-folder.js';

// A token goes in the path, not in a cookie, which a browser would also send to every other port of this machine.
// Each run has a new one: random digits, and their signature for this inbox by a key that only this user can read.
// So a later run knows an earlier one's token, and pages and links outlive a restart.

const RANDOM_DIGITS = 16;
const SIGNATURE_DIGITS = 32;
const LOOPBACK_IN_PROC = '0100007F';

export interface Tokens {
  readonly current: string;
  accepts(given: string, socket: Socket): Promise<boolean>;
}

export function tokensFor(inbox: string): Tokens {
  const key = usersKey();
  const signed = (random: string): string =>
    random + createHmac('sha256', key).update(`${random} ${inbox}`).digest('hex').slice(0, SIGNATURE_DIGITS);
  const current = signed(randomBytes(RANDOM_DIGITS / 2).toString('hex'));
  return {
    current,
    async accepts(given, socket) {
      if (isSame(given, current)) return true;
      return isSame(given, signed(given.slice(0, RANDOM_DIGITS))) && isFromThisUser(socket);
    },
  };
}

function usersKey(): Buffer {
  const fresh = randomBytes(32);
  try {
    const path = join(stateFolder('ui'), 'key');
    if (!existsSync(path)) writeFileSync(path, fresh, { mode: 0o600 });
    const stored = readFileSync(path);
    if (stored.length === fresh.length) return stored;
    throw new Error(`${path} is damaged; delete it`);
  } catch (error) {
    note(
      `sealhook: this address will not work after a restart, since no key can be kept: ${describeSystemError(error)}`,
    );
    return fresh;
  }
}

function isSame(given: string, token: string): boolean {
  const [givenBytes, tokenBytes] = [Buffer.from(given), Buffer.from(token)];
  return givenBytes.length === tokenBytes.length && timingSafeEqual(givenBytes, tokenBytes);
}

/**
 * Between two runs, another user of the machine can take the port, and an open page then hands them its token. Linux
 * says whose each connection is, so an earlier token is of no use to them. Other systems do not say.
 */
async function isFromThisUser({ remoteAddress, remotePort = 0, localPort = 0 }: Socket): Promise<boolean> {
  if (process.platform !== 'linux') return true;
  if (remoteAddress !== '127.0.0.1') return false;
  const end = (port: number): string =>
    `${LOOPBACK_IN_PROC}:${port.toString(16).toUpperCase().padStart(4, '0')}`;
  const connections = (await readFile('/proc/net/tcp', 'utf8').catch(() => '')).split('\n');
  // The state 01 is an open connection. One that is closing is listed as root's.
  const theirs = connections.find((line) => line.includes(` ${end(remotePort)} ${end(localPort)} 01 `));
  return theirs?.trim().split(/\s+/)[7] === String(process.getuid?.());
}
