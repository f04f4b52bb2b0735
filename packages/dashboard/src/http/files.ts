import address from '../../page/address.js?raw';
import api from '../../page/api.js?raw';
import attempts from '../../page/attempts.js?raw';
import changes from '../../page/changes.js?raw';
import chart from '../../page/chart.js?raw';
import details from '../../page/details.js?raw';
import dom from '../../page/dom.js?raw';
import eventsStyle from '../../page/events.css?raw';
import filters from '../../page/filters.js?raw';
import health from '../../page/health.js?raw';
import icon from '../../page/icon.svg?raw';
import index from '../../page/index.html?raw';
import keys from '../../page/keys.js?raw';
import list from '../../page/list.js?raw';
import main from '../../page/main.js?raw';
import overviewStyle from '../../page/overview.css?raw';
import payload from '../../page/payload.js?raw';
import poll from '../../page/poll.js?raw';
import start from '../../page/start.js?raw';
import style from '../../page/style.css?raw';
import words from '../../page/words.js?raw';

interface Content {
  readonly type: string;
  readonly text: string;
}

const script = (text: string): Content => ({ type: 'text/javascript', text });
const sheet = (text: string): Content => ({ type: 'text/css', text });

/** The page's files are held in memory, so that no request's path is ever looked up on disk. */
export const FILES: ReadonlyMap<string, Content> = new Map([
  ['', { type: 'text/html', text: index }],
  ['icon.svg', { type: 'image/svg+xml', text: icon }],
  ['events.css', sheet(eventsStyle)],
  ['overview.css', sheet(overviewStyle)],
  ['style.css', sheet(style)],
  ['address.js', script(address)],
  ['api.js', script(api)],
  ['attempts.js', script(attempts)],
  ['changes.js', script(changes)],
  ['chart.js', script(chart)],
  ['details.js', script(details)],
  ['dom.js', script(dom)],
  ['filters.js', script(filters)],
  ['health.js', script(health)],
  ['keys.js', script(keys)],
  ['list.js', script(list)],
  ['main.js', script(main)],
  ['payload.js', script(payload)],
  ['poll.js', script(poll)],
  ['start.js', script(start)],
  ['words.js', script(words)],
]);
