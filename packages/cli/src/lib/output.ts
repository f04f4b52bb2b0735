import { unicodeEscape } from '@sealhook/core/adapter';
import { toJson as toIndentedJson } from '@sealhook/dashboard/internal';
import { EXIT_FAILED } from './failure.js';

export interface OutputOptions {
  readonly json?: boolean;
}

/** Prints a command's result, and sets the exit code by `result.ok`. */
export function report<Result extends { ok: boolean }>(
  { json }: OutputOptions,
  result: Result,
  lines: string[],
): void {
  console.log(json ? toJson(result) : lines.map(printable).join('\n'));
  if (!result.ok) process.exitCode = EXIT_FAILED;
}

/** For a command that keeps running: with --json, each announcement is one line. */
export function announce({ json }: OutputOptions, value: object, lines: string[]): void {
  console.log((json ? [JSON.stringify(value)] : lines).map(printable).join('\n'));
}

/** On standard error, so that it never mixes with JSON. */
export function note(message: string): void {
  console.error(printable(message));
}

export function printFailure(message: string, json: boolean): void {
  const line = withoutPasswords(message.replaceAll('\n', ' '));
  if (json) console.log(toJson({ ok: false, error: line }));
  else note(`sealhook: ${line}`);
}

/** An error can quote any word that was typed, and a database's URL is easily typed in the wrong place. */
export function withoutPasswords(text: string): string {
  return text.replace(/(:\/\/[^:/\s]*:).*@/, '$1[password]@').replace(/(password=).*/i, '$1[password]');
}

export function table(given: readonly (readonly string[])[]): string[] {
  const rows = given.map((row) => row.map(printable));
  const widths = rows[0]?.map((_cell, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths?.[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

export function shortened(text: string, most = 80): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** In UTC, and in a form that --since takes. */
export function toTheSecond(time: Date): string {
  return time.toISOString().replace(/\.\d+/, '');
}

/** Indented JSON that is safe to print. A `bigint` keeps every digit. */
export function toJson(value: unknown): string {
  return toIndentedJson(value).split('\n').map(printable).join('\n');
}

// Text from a request or an answer must not drive the terminal.
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu, unicodeEscape);
}
