import { byId, setMessage } from './dom.js';

/** A question is asked again only after this many times as long as it took, so a slow inbox is mostly left alone. */
const PATIENCE = 20;
const AFTER_FAILURE_MS = 5000;

const troubles = new Map();

function report(source, error) {
  if (error) troubles.set(source, error.message);
  else troubles.delete(source);
  const [message] = troubles.values();
  setMessage(byId('trouble'), message ? `What you see may be out of date. ${message}` : '');
}

/**
 * Keeps a part of the page up to date while the page is in view, or until `show` returns `false`.
 * It gives a function that starts it afresh.
 */
export function poll(everyMs, ask, show) {
  let latest = 0;
  let timer;

  function startIn(milliseconds = 0) {
    // An answer that is still on its way is to a question that no longer stands.
    const turn = ++latest;
    clearTimeout(timer);
    timer = setTimeout(() => refresh(() => turn === latest), milliseconds);
  }

  async function refresh(isWanted) {
    if (document.hidden) {
      document.addEventListener('visibilitychange', () => isWanted() && startIn(), { once: true });
      return;
    }
    const startedAt = performance.now();
    const [answer, error] = await ask(isWanted).then(
      (value) => [value],
      (reason) => [undefined, reason],
    );
    if (!isWanted()) return;
    report(ask, error);
    if (!error && show(answer) === false) return;
    startIn(error ? AFTER_FAILURE_MS : Math.max(everyMs, (performance.now() - startedAt) * PATIENCE));
  }

  return startIn;
}
