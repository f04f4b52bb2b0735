import api from '../../page/api.js?raw';
import details from '../../page/details.js?raw';
import dom from '../../page/dom.js?raw';
import icon from '../../page/icon.svg?raw';
import index from '../../page/index.html?raw';
import keys from '../../page/keys.js?raw';
import list from '../../page/list.js?raw';
import main from '../../page/main.js?raw';
import replay from '../../page/replay.js?raw';
import style from '../../page/style.css?raw';

export interface Content {
  readonly type: string;
  readonly text: string;
}

const script = (text: string): Content => ({ type: 'text/javascript', text });

/** The page's files are held in memory, so that no request's path is ever looked up on disk. */
export const FILES: ReadonlyMap<string, Content> = new Map([
  ['', { type: 'text/html', text: index }],
  ['style.css', { type: 'text/css', text: style }],
  ['icon.svg', { type: 'image/svg+xml', text: icon }],
  ['api.js', script(api)],
  ['details.js', script(details)],
  ['dom.js', script(dom)],
  ['keys.js', script(keys)],
  ['list.js', script(list)],
  ['main.js', script(main)],
  ['replay.js', script(replay)],
]);
