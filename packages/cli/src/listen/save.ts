import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, misuse } from '../lib/failure.js';
import { describeSystemError } from '../lib/read-input.js';
import { OMITTED_HEADER } from '../lib/saved-request.js';
import type { Scheme } from '../provider/load-provider.js';
import type { Arrival } from './arrival.js';
import { withoutSecrets } from './credentials.js';
import type { Judgement } from './judge.js';

const OWNER_ONLY = { folder: 0o700, file: 0o600 };
/** Anyone can reach a tunnel, and must not be able to fill the disk through it. */
const MOST_UNPROVED = { files: 1000, bytes: 100 * 1024 * 1024 };

/** Writes each request as a raw HTTP file, and gives its path. `hide` takes secrets out of a line of the head. */
export function createSaver(
  folder: string,
  scheme: Scheme,
  hide: (text: string) => string,
): (arrival: Arrival, judgement: Judgement) => string {
  try {
    mkdirSync(folder, { recursive: true, mode: OWNER_ONLY.folder });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw misuse(`cannot save in ${folder}: ${describeSystemError(error)}`);
  }
  const unproved = { files: 0, bytes: 0 };
  let count = 0;

  return (arrival, { verdict, events }) => {
    if (verdict !== 'authentic') {
      if (unproved.files >= MOST_UNPROVED.files || unproved.bytes >= MOST_UNPROVED.bytes) {
        throw new Failure('not saved: too many requests that are not authentic have been saved already');
      }
      unproved.files++;
      unproved.bytes += arrival.body.length;
    }
    const time = arrival.at.toISOString().replace(/[-:.]/g, '');
    const label = (events[0]?.type ?? verdict).replace(/[^\w-]+/g, '-').slice(0, 60);
    const path = join(folder, `${time}-${++count}-${label}.http`);
    const { safe, omitted } = withoutSecrets(scheme, arrival);
    const head = Buffer.from(hide(headOf(safe, omitted)), 'latin1');
    try {
      writeFileSync(path, Buffer.concat([head, safe.body]), {
        flag: 'wx',
        mode: OWNER_ONLY.file,
        flush: true,
      });
    } catch (error) {
      throw new Failure(`not saved: ${describeSystemError(error)}`);
    }
    return path;
  };
}

function headOf({ method, url, rawHeaders, body }: Arrival, omitted: readonly string[]): string {
  const dropped = ['content-length', 'transfer-encoding', OMITTED_HEADER];
  const headers = [
    ...rawHeaders.filter(([name]) => !dropped.includes(name.toLowerCase())),
    ...(omitted.length > 0 ? [[OMITTED_HEADER, omitted.join(', ')]] : []),
    ['Content-Length', body.length],
  ];
  // With the whole URL, so that a file can be verified by itself where the URL is signed.
  const requestLine = `${method} ${url} HTTP/1.1`;
  return [requestLine, ...headers.map((pair) => pair.join(': ')), '', ''].join('\r\n');
}
