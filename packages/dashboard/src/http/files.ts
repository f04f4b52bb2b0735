import icon from '../../page/icon.svg?raw';
import index from '../../page/index.html?raw';
import script from '../../page/main.tsx?bundle';
import eventsStyle from '../../page/styles/events.css?raw';
import overviewStyle from '../../page/styles/overview.css?raw';
import style from '../../page/styles/style.css?raw';

interface Content {
  readonly type: string;
  readonly text: string;
}

/** The page's files are held in memory, so that no request's path is ever looked up on disk. */
export const FILES: ReadonlyMap<string, Content> = new Map([
  ['', { type: 'text/html', text: index }],
  ['icon.svg', { type: 'image/svg+xml', text: icon }],
  ['main.js', { type: 'text/javascript', text: script }],
  ['events.css', { type: 'text/css', text: eventsStyle }],
  ['overview.css', { type: 'text/css', text: overviewStyle }],
  ['style.css', { type: 'text/css', text: style }],
]);
