// The page's address may or may not end in a slash, and a proxy may show it under any path. Only the browser knows.
import(`${location.origin}${location.pathname.replace(/\/?$/, '/')}main.js`);
