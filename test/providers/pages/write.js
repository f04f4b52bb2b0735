import { writeFileSync } from 'node:fs';
import { pages } from './render.js';

for (const { name, url, saved, fresh } of pages) {
  writeFileSync(url, fresh);
  console.log(`docs/reference/${name}: ${fresh === saved ? 'up to date' : 'written'}`);
}
