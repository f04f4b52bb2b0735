const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
];

export function counted(count, noun) {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

export function sum(counts) {
  return counts.reduce((total, count) => total + count, 0);
}

export function localTime(iso) {
  return new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
}

export function shortTime(iso) {
  const time = new Date(iso);
  if (time.toDateString() === new Date().toDateString()) return time.toLocaleTimeString();
  return time.toLocaleString(undefined, {
    day: 'numeric',
    month: 'short',
    hour: '2-digit',
    minute: '2-digit',
  });
}

/** In the largest unit of which it has two, such as "24 hours". */
export function roughly(milliseconds) {
  const seconds = Math.abs(milliseconds) / 1000;
  const [unit, length] = UNITS.find(([, length]) => seconds >= 2 * length) ?? UNITS.at(-1);
  return counted(Math.round(seconds / length), unit);
}

export function fromNow(iso) {
  const ahead = Date.parse(iso) - Date.now();
  return ahead > 0 ? `in ${roughly(ahead)}` : `${roughly(ahead)} ago`;
}

export function duration(seconds) {
  if (seconds < 1) return `${Math.round(seconds * 1000)} ms`;
  return seconds < 120 ? `${seconds.toFixed(1)} s` : roughly(seconds * 1000);
}
