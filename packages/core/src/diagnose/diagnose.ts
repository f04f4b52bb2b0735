import { inflaterFor } from '../body/inflate.js';
import type { ProofKind } from '../contract/proof.js';
import { type GivenBody, givenBody } from '../contract/raw-body.js';
import type { EnvSecrets, SecretLookup, Secrets } from '../contract/secrets.js';
import { badOption, checkFunction, checkKnownNames, checkTolerance } from '../lib/check-options.js';
import type { HeaderInput } from '../lib/headers.js';
import { type ProviderInput, resolveProvider } from '../providers/index.js';
import { defaultLimit } from '../receive/settings.js';
import type { Scheme, TemplateScheme, VerifyScheme } from '../scheme/compile-scheme.js';
import { explainWrongUnit } from '../scheme/timestamps.js';
import { bodyVariants } from './body-variants.js';
import { asGiven, type Cause } from './causes.js';
import { explainNoMatch, explainRefusal } from './explain-no-match.js';
import { type Evidence, findMatch, variantsOf } from './find-match.js';
import { findSecrets } from './find-secrets.js';
import { type Age, claimedTime, judgeAge } from './judge-age.js';
import { varyFunction } from './vary-function.js';

const OPTION_NAMES = [
  'provider',
  'secret',
  'headers',
  'body',
  'method',
  'url',
  'tolerance',
  'now',
  'request',
  'args',
];

export interface DiagnoseOptions {
  readonly provider: ProviderInput;
  /** As for a route. A provider that finds its own keys takes none. */
  // biome-ignore lint/suspicious/noExplicitAny: the function may be that of a route on any framework
  readonly secret?: Secrets | EnvSecrets | SecretLookup<any, any>;
  /** The framework's request, for a `secret` function. Default: an object of `headers`, `body`, `method` and `url`. */
  readonly request?: unknown;
  /** What the platform passed after the request, such as a Worker's `env`, for `fromEnv` or a `secret` function. */
  readonly args?: readonly unknown[] | undefined;
  readonly headers: HeaderInput;
  /** Without it, only the headers are judged. */
  readonly body?: GivenBody;
  readonly method?: string | undefined;
  /** Absolute, for schemes that sign it. */
  readonly url?: string | undefined;
  readonly tolerance?: number | undefined;
  readonly now?: (() => number) | undefined;
}

export interface Diagnosis {
  /** Whether the signature holds for the request exactly as given, at any age. False without a body. */
  readonly authentic: boolean;
  /** What is authentic, if anything is. */
  readonly proof: ProofKind | undefined;
  /** The mistakes without which the signature matches, or else the best reason known. */
  readonly causes: readonly Cause[];
  /** Undefined where no time is signed, or it cannot be read. */
  readonly age: Age | undefined;
}

/**
 * Says why a request fails, by trying the usual mistakes. It only explains: it lets nothing through.
 * It costs up to a few hundred verifications, so on a public route call it sparingly.
 *
 * @example
 * const route = { provider: 'stripe', secret: process.env.STRIPE_SECRET } as const;
 * webhook({ ...route, onReject: async (_error, _req, refused) => console.warn(await diagnose({ ...route, ...refused })) });
 */
export async function diagnose(options: DiagnoseOptions): Promise<Diagnosis> {
  checkKnownNames('options', options, OPTION_NAMES);
  checkFunction('now', options.now);
  const { scheme } = resolveProvider(options.provider);
  const { headers, url, now = Date.now } = options;
  const tolerance = checkTolerance(options.tolerance ?? scheme.tolerance);
  if (typeof headers !== 'object' || headers === null)
    throw badOption('headers', 'must be an object or a Headers');
  const { request = { headers, body: options.body, method: options.method, url }, args = [] } = options;
  if (!Array.isArray(args)) throw badOption('args', 'must be a list');
  const head = { headers, url, method: options.method?.toUpperCase() ?? 'POST' };
  const { secrets, absence } = await findSecrets(scheme, options.secret, head, { request, args });

  const sent = options.body === undefined ? undefined : givenBody(options.body).bytes;
  const content = sent && (await inflated(scheme, headers, sent));
  const bodies = content ? bodyVariants(content) : [];
  if (sent && sent !== content) bodies.push(asGiven(sent));
  const evidence = { ...head, secrets, bodies, now };

  const { proof, causes, time } =
    scheme.kind === 'template'
      ? await examineTemplate(scheme, evidence, content)
      : await examineFunction(scheme, evidence);
  const wrongUnit = time === undefined ? undefined : explainWrongUnit(time, scheme.timestampFormat);
  if (wrongUnit && !causes.some(({ code }) => code === 'timestamp_unit')) {
    causes.push({ code: 'timestamp_unit', message: wrongUnit });
  }
  return {
    authentic: proof !== undefined,
    proof,
    causes: causes.map((cause) => (cause.code === 'secret_unusable' && absence) || cause),
    age: time === undefined ? undefined : judgeAge(scheme, time, { tolerance, now }),
  };
}

interface Findings extends Pick<Diagnosis, 'proof'> {
  readonly causes: Cause[];
  /** The time that the request gives for itself, in epoch milliseconds. */
  readonly time: number | undefined;
}

async function examineTemplate(
  scheme: TemplateScheme,
  evidence: Evidence,
  content: Buffer | undefined,
): Promise<Findings> {
  const variants = variantsOf(scheme, evidence);
  const mistakes = await findMatch(scheme, evidence.method, variants);
  return {
    proof: mistakes?.length === 0 ? 'body' : undefined,
    causes: mistakes ?? (await explainNoMatch(scheme, evidence, variants)),
    time: claimedTime(scheme, variants.seals[0]?.value, content),
  };
}

async function examineFunction(scheme: VerifyScheme, evidence: Evidence): Promise<Findings> {
  const trial = await varyFunction(scheme, evidence);
  const { proof, causes = [] } = trial;
  if (proof === undefined)
    return { proof, causes: await explainRefusal(scheme, evidence, trial), time: undefined };
  return { proof: causes.length === 0 ? proof.kind : undefined, causes, time: proof.time };
}

async function inflated(scheme: Scheme, headers: HeaderInput, sent: Buffer): Promise<Buffer> {
  try {
    return (await inflaterFor(headers)?.(sent, defaultLimit(scheme))) ?? sent;
  } catch {
    return sent;
  }
}
