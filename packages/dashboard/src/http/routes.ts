import type { Inbox } from '@sealhook/core';
import { ENDPOINTS } from '../api/endpoints.js';
import { BadRequest } from '../lib/bad-request.js';
import { type Answer, answerWith } from './answer.js';
import { FILES } from './files.js';

export async function answerRoute(
  open: { inbox: Inbox; label: string },
  method: string,
  name: string,
  query: string,
): Promise<Answer> {
  const file = FILES.get(name);
  if (method === 'GET' && file !== undefined) return answerWith(200, file.text, file.type);
  const endpoint = ENDPOINTS.get(`${method} ${name}`);
  if (endpoint === undefined) return answerWith(404, 'There is nothing here.');
  try {
    const result = await endpoint(open, Object.fromEntries(new URLSearchParams(query)));
    return answerWith(200, JSON.stringify(result), 'application/json');
  } catch (error) {
    const { message } = error as Error;
    const isBad = error instanceof BadRequest || message.startsWith('sealhook: ');
    return answerWith(isBad ? 400 : 503, message.replace(/^sealhook: /, ''));
  }
}
