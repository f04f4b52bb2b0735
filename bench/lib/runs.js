import { fork } from 'node:child_process';
import { once } from 'node:events';
import { printTable } from './measure.js';

const numberIn = (cell) => Number.parseFloat(String(cell).replaceAll(',', ''));

/** Runs the benchmark several times, each in a new process, and prints each figure as the range of its results. */
export async function printRanges(script, words, runs) {
  const results = [];
  for (let run = 0; run < runs; run++) {
    const tables = [];
    const child = fork(script, [...words, '--runs', '1'], { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    const [code] = await once(
      child.on('message', (table) => tables.push(table)),
      'close',
    );
    if (code !== 0) throw new Error(`Run ${run + 1} failed`);
    results.push(tables);
  }
  for (const [table, { title, rows }] of results[0].entries()) {
    const rangeAt = (row, column) => rangeOf(results.map((tables) => tables[table].rows[row][column]));
    printTable(
      `${title} (${runs} runs)`,
      rows.map((cells, row) => cells.map((_cell, column) => rangeAt(row, column))),
    );
  }
}

function rangeOf(cells) {
  const sorted = cells.toSorted((one, other) => numberIn(one) - numberIn(other));
  return sorted[0] === sorted.at(-1) ? sorted[0] : `${sorted[0]} to ${sorted.at(-1)}`;
}
