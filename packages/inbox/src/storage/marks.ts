import { placeholdersFor } from './dialect.js';
import type { Driver } from './driver.js';
import type { Integer, Sql } from './rows.js';

// A mark is a named time or count that all instances share.

const SET = `
  INSERT INTO {marks} AS mark (name, value) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value`;

/** Undefined for each mark that was never set. */
export async function readMarks(driver: Driver, names: readonly string[]): Promise<(number | undefined)[]> {
  const rows = await driver.read<{ name: string; value: Integer }>(
    `SELECT name, value FROM {marks} WHERE name IN (${placeholdersFor(names)})`,
    names,
  );
  const values = new Map(rows.map(({ name, value }) => [name, Number(value)]));
  return names.map((name) => values.get(name));
}

export async function setMark(driver: Driver, name: string, value: number): Promise<void> {
  await driver.write(SET, [name, value]);
}

/** The statement that sets a mark, unless its time is already `least` or later. */
export function raisingMark(name: string, value: number, least: number = value): Sql {
  return [`${SET} WHERE mark.value < ?`, name, value, least];
}

/** The statement that adds to a mark, and gives its new `value`. On PostgreSQL it locks the mark. */
export function addingToMark(name: string, amount: number): Sql {
  return [
    `INSERT INTO {marks} AS mark (name, value) VALUES (?, ?)
      ON CONFLICT (name) DO UPDATE SET value = mark.value + excluded.value RETURNING value`,
    name,
    amount,
  ];
}

export async function raiseMark(driver: Driver, name: string, value: number): Promise<void> {
  const [sql, ...values] = raisingMark(name, value);
  await driver.write(sql, values);
}
