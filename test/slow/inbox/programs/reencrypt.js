// Re-encrypts an inbox, and says how much it rewrote. It can be told to die in the middle of a step.
import { Cipheriv } from 'node:crypto';
import { loadInbox, settings } from './parts.js';

const { final } = Cipheriv.prototype;
let encryptions = 0;
Cipheriv.prototype.final = function () {
  if (++encryptions === settings.dieAtEncryption) process.kill(process.pid, 'SIGKILL');
  return final.call(this);
};

const { inbox } = (await loadInbox())();
process.send(await inbox.reencrypt());
