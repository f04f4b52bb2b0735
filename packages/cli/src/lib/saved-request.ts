import { decodeSavedText, splitUrl } from '@sealhook/core/adapter';
import { misuse } from './failure.js';
import { parseHeaderLines } from './header-lines.js';

/** Names the headers, query parameter or field with a credential that `listen` left out of a file. */
export const OMITTED_HEADER = 'sealhook-omitted';

const REQUEST_LINE = /^([A-Z-]+) +((?:\/|[hH][tT]{2}[pP][sS]?:)[^ \t]*)(?: +HTTP\/[\d.]+)? *$/;

export interface SavedRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: Record<string, string>;
  readonly body: Buffer;
}

/**
 * Reads a raw HTTP request as people save one, which Node's own parser would refuse:
 * with any line ends, a byte-order mark, in UTF-16, or without its request line.
 */
export function parseSavedRequest(file: Buffer, path: string): SavedRequest {
  // One character for each byte, so that the body's bytes survive.
  const whole = asUtf8(file).toString('latin1');
  const text = whole.trimStart();
  if (text === '') throw misuse(`${path} is empty`);
  if (/^[^\n]*\r[^\r\n]/.test(text))
    throw misuse(`${path} ends its lines with CR alone; save it with LF or CRLF`);
  const gap = /\n[ \t]*\r?\n/.exec(text);
  const lines = text.slice(0, gap?.index).trimEnd().split(/\r?\n/);
  const [, method, target] = REQUEST_LINE.exec(lines[0] ?? '') ?? [];
  if (/^[{[]/.test(text)) throw misuse(`${path} holds a body without headers; pass it with --body`);

  const skipped = method === undefined ? 0 : 1;
  const firstLine = whole.slice(0, whole.length - text.length).split('\n').length + skipped;
  const headers = parseHeaderLines(lines.slice(skipped), (index) => `line ${firstLine + index} of ${path}`);
  const rest = gap ? text.slice(gap.index + gap[0].length) : '';
  return {
    method: method ?? headers[':method'],
    url: absoluteUrl(target ?? headers[':path'], headers),
    headers,
    body: Buffer.from(framedBody(rest, headers), 'latin1'),
  };
}

function asUtf8(file: Buffer): Buffer {
  const { text, savedAs } = decodeSavedText(file);
  if (savedAs === 'UTF-16') return Buffer.from(text);
  return savedAs ? file.subarray(3) : file;
}

function absoluteUrl(target: string | undefined, headers: Record<string, string>): string | undefined {
  if (target === undefined || splitUrl(target).origin) return target;
  const first = (name: string): string | undefined => headers[name]?.split(',')[0];
  const host = first('x-forwarded-host') ?? headers.host ?? headers[':authority'];
  return host && `${first('x-forwarded-proto') ?? 'https'}://${host}${target}`;
}

// Content-Length tells the body from what an editor did to it. Where it cannot, the diagnosis names the change.
function framedBody(rest: string, headers: Record<string, string>): string {
  if (/chunked/i.test(headers['transfer-encoding'] ?? '')) return joinChunks(rest) ?? rest;
  const length = Number(headers['content-length']);
  const withLf = rest.replaceAll('\r\n', '\n');
  const readings = [rest, withLf, withLf.replaceAll('\n', '\r\n')];
  const exact = readings
    .flatMap((text) => [text, text.replace(/\r?\n$/, '')])
    .find((text) => text.length === length);
  return exact ?? (rest.trimEnd().length === length ? rest.trimEnd() : rest);
}

// Undefined for a body that the tool which saved it had joined already.
function joinChunks(rest: string): string | undefined {
  const sizeLine = /(?:\r?\n)?([0-9a-f]+)(?:;.*)?(?:\r?\n|$)/iy;
  let body = '';
  for (let found = sizeLine.exec(rest); found; found = sizeLine.exec(rest)) {
    const size = Number.parseInt(found[1] as string, 16);
    if (size === 0) return body;
    body += rest.slice(sizeLine.lastIndex, sizeLine.lastIndex + size);
    sizeLine.lastIndex += size;
  }
  return undefined;
}
