import { render } from 'preact';
import { App } from './components/app.js';
import { followFeeds } from './feeds.js';
import { keepingFocus, onKey } from './keys.js';
import { followAddress } from './navigation.js';
import { subscribe } from './state.js';

subscribe((state) => keepingFocus(() => render(<App state={state} />, document.body)));
subscribe(followFeeds);
addEventListener('hashchange', followAddress);
document.addEventListener('keydown', onKey);
followAddress();
