import type { IncomingMessage } from 'node:http';
import { queryOf } from '@sealhook/core/adapter';
import { type Answer, answerWith, createRouter } from '@sealhook/dashboard/internal';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { type Served, serveOnLoopback } from '../lib/loopback.js';
import { refusalOf } from './access.js';
import { tokensFor } from './tokens.js';

const TOKEN_AND_NAME = /^\/([^/?]*)\/([^?]*)/;

/** Serves the dashboard. Its `url` holds the token without which nothing is answered. */
export async function servePage(
  { inbox, label, identity }: OpenInbox,
  port: number,
  actor: string,
): Promise<Served> {
  const tokens = tokensFor(identity);
  const route = createRouter({ inbox, label });

  async function answer(request: IncomingMessage): Promise<Answer> {
    const { method = '', url = '' } = request;
    const [, givenToken = '', name = ''] = TOKEN_AND_NAME.exec(url) ?? [];
    const refusal = await refusalOf(request, givenToken, tokens);
    if (refusal !== undefined) return answerWith(403, refusal);
    return route({ method, name, query: queryOf(url) }, { canChange: true, actor });
  }

  const served = await serveOnLoopback(port, async (request, response) => {
    const { status, headers, text } = await answer(request);
    response.writeHead(status, headers).end(text);
  });
  return { ...served, url: `${served.url}/${tokens.current}/` };
}
