import { sign as adyen } from '../providers/adyen.js';
import { sign as box } from '../providers/box.js';
import { sign as braintree } from '../providers/braintree.js';
import { sign as contentful } from '../providers/contentful.js';
import { sign as docusign } from '../providers/docusign.js';
import { sign as gitea } from '../providers/gitea.js';
import { sign as mailgun } from '../providers/mailgun.js';
import { sign as mandrill } from '../providers/mandrill.js';
import { sign as mercadopago } from '../providers/mercadopago.js';
import { sign as microsoftGraph } from '../providers/microsoft-graph.js';
import { sign as persona } from '../providers/persona.js';
import { sign as qstash } from '../providers/qstash.js';
import { sign as wise } from '../providers/wise.js';
import type { BuiltInSigners } from '../scheme/define-provider.js';

/** Only this file imports them, so that an app which signs nothing leaves them out of its bundle. */
export const builtInSigners: BuiltInSigners = {
  adyen,
  box,
  braintree,
  contentful,
  docusign,
  gitea,
  mailgun,
  mandrill,
  mercadopago,
  'microsoft-graph': microsoftGraph,
  persona,
  qstash,
  wise,
};
