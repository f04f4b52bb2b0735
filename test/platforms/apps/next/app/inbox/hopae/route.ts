import { fromEnv, webhook } from 'sealhook/fetch';
import { inbox } from '../inbox';

export const POST = webhook({ provider: 'hopae', secret: fromEnv('HOPAE_SECRET'), inbox });
