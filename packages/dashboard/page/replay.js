import { countMatching, replayEvent, replayMatching } from './api.js';
import { byId, countOfEvents, setText } from './dom.js';

const dialog = byId('confirm');
byId('cancel').addEventListener('click', () => dialog.close());
byId('go-ahead').addEventListener('click', () => dialog.close('yes'));

function confirmed(question, consequence, focusOn) {
  setText(byId('question'), question);
  setText(byId('consequence'), consequence);
  dialog.returnValue = '';
  dialog.showModal();
  byId(focusOn).focus();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes'), { once: true });
  });
}

// Each of these asks first, and gives a sentence on what happened.

export async function offerToReplayEvent({ id, state }) {
  const consequence =
    state === 'done'
      ? 'It is done already, so its handler will run a second time.'
      : "Your app's worker will handle it as soon as it can.";
  if (!(await confirmed(`Replay event ${id}?`, consequence, 'go-ahead'))) return '';
  await replayEvent(id);
  return `Event ${id} was replayed.`;
}

export async function offerToReplayMatching(filter) {
  const { running, ...counts } = await countMatching(filter);
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  if (total === 0) return 'Nothing that matches can be replayed.';
  const parts = Object.entries(counts).map(([state, count]) => `${count.toLocaleString()} ${state}`);
  const warning = counts.done ? ' Handlers will run a second time for those that are done.' : '';
  const consequence = `The filter matches ${parts.join(', ')}, on all pages.${warning}`;
  // With the focus on Cancel, a stray Enter replays nothing.
  if (!(await confirmed(`Replay ${countOfEvents(total)}?`, consequence, 'cancel'))) return '';
  const { replayed } = await replayMatching(filter);
  return `Replayed ${countOfEvents(replayed)}.`;
}
