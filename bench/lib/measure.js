export function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Takes one sample of each contender per round, starting one further along each time. Adds to `samples`. */
export async function interleave(contenders, rounds, samples = {}) {
  const entries = Object.entries(contenders);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, sample] = entries[(round + turn) % entries.length];
      samples[name] ??= [];
      samples[name].push(await sample());
    }
  }
  return samples;
}

/** The median of round-by-round ratios, which a machine's drift disturbs least. */
export const ratio = (samples, base) => median(samples.map((value, round) => value / base[round])).toFixed(2);

export const whole = (value) => Math.round(value).toLocaleString('en');

export function printTable(title, rows) {
  // One of several runs gives its tables to the process that started it.
  if (process.send) return process.send({ title, rows });
  const lines = [rows[0], rows[0].map(() => '---'), ...rows.slice(1)];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
