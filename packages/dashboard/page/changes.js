import { changeEvent, changeMatching, countMatching } from './api.js';
import { byId, setText } from './dom.js';
import { counted, sum } from './words.js';

const CHANGES = {
  replay: { verb: 'Replay', past: 'replayed', look: 'primary' },
  erase: { verb: 'Erase', past: 'erased', look: 'primary danger' },
};
const ERASING =
  'Payloads, errors, subjects and unsigned headers are dropped for good. An erased event never runs.';

const dialog = byId('confirm');
byId('cancel').addEventListener('click', () => dialog.close());
byId('go-ahead').addEventListener('click', () => dialog.close('yes'));

function confirmed(change, what, consequence, focusOn) {
  const { verb, look } = CHANGES[change];
  setText(byId('question'), `${verb} ${what}?`);
  setText(byId('consequence'), consequence);
  setText(byId('go-ahead'), verb).className = look;
  dialog.returnValue = '';
  dialog.showModal();
  byId(focusOn).focus();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes'), { once: true });
  });
}

// Each of these asks first, and gives a sentence on what happened. With the focus on Cancel, a stray Enter does no harm.

export async function offerForEvent(change, { id, state }) {
  const replaying =
    state === 'done'
      ? 'It is done already, so its handler will run a second time.'
      : "Your app's worker will handle it as soon as it can.";
  const [consequence, focusOn] = change === 'erase' ? [ERASING, 'cancel'] : [replaying, 'go-ahead'];
  if (!(await confirmed(change, `event ${id}`, consequence, focusOn))) return '';
  await changeEvent(change, id);
  return `Event ${id} was ${CHANGES[change].past}.`;
}

export async function offerForMatching(change, filter) {
  const { past } = CHANGES[change];
  const matching = await countMatching(filter);
  const { running, ...idle } = matching;
  const counts = change === 'erase' ? matching : idle;
  const total = sum(Object.values(counts));
  if (total === 0) return `Nothing that matches can be ${past}.`;
  const parts = Object.entries(counts).map(([state, count]) => `${count.toLocaleString()} ${state}`);
  const sentences = [
    `The filter matches ${parts.join(', ')}, on all pages.`,
    change === 'erase' ? ERASING : counts.done && 'Handlers will run a second time for those that are done.',
    filter.search && 'A search also finds its text inside longer values, so look through the list first.',
  ];
  if (!(await confirmed(change, counted(total, 'event'), sentences.filter(Boolean).join(' '), 'cancel')))
    return '';
  const { [past]: count } = await changeMatching(change, filter);
  return `${past[0].toUpperCase()}${past.slice(1)} ${counted(count, 'event')}.`;
}
