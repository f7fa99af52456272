import type { ContentAlgorithm, KeyTransport, Pinned } from '#xml';
import type { RefusalCode } from '../refusals/catalogue.js';
import type { Keys } from '../tokens/format.js';
import type { ReplyBinding } from './browser.js';
import type { Attributes, NameId, ReleasedAttribute } from './identity.js';

/** Which acceptance checks a protocol has material for. Those not named here apply to every protocol. */
export interface Profile {
  status: boolean;
  destination: 'required' | 'optional' | 'none';
  /** `complete`: the right method, with a recipient and an expiry. `method`: that alone. `optional`: it may be absent. */
  confirmation: 'complete' | 'method' | 'optional';
  /** `state` is echoed beside the assertion, where no signature covers it. With `none`, every response is unsolicited. */
  correlation: 'signed' | 'state' | 'none';
}

export interface Status {
  outcome: 'success' | 'login-required' | 'failure';
  description: string;
}

/** A response before its signature is checked. Nothing in it may do more than select a partnership or refuse. */
export interface UnverifiedResponse {
  profile: Profile;
  claimedIssuer?: string;
  claimedRequestId?: string;
  claimedStatus?: Status;
  verify(keys: Keys): Promise<VerifiedResponse>;
}

export interface OpenedToken {
  assertion: Assertion;
  /** The texts that an XPath finds in the assertion. */
  select: (xpath: string) => string[];
  assertionSigned: boolean;
  encrypted: boolean;
  /** Absent when a TLS connection vouches for it. */
  signer?: Pinned;
}

export interface VerifiedResponse extends OpenedToken {
  /** What surrounds the assertion. Unless it is signed, anyone may have written it. */
  envelope: { signed: boolean; destination?: string; requestId?: string };
}

/** Times are milliseconds since the epoch. */
export interface Validity {
  notBefore?: number;
  notOnOrAfter?: number;
}

export interface Confirmation extends Validity {
  /** Whether it has the method that the profile prescribes, by which presenting the assertion is enough. */
  bearer: boolean;
  method: string;
  recipient?: string;
  requestId?: string;
}

export interface ProxyRestriction {
  count?: number;
  audiences: string[];
}

export interface Assertion extends Validity {
  id: string;
  issuer: string;
  issuedAt: number;
  nameId?: NameId;
  confirmations: Confirmation[];
  audienceRestrictions: string[][];
  proxyRestriction?: ProxyRestriction;
  /** It must not be kept. A sign-on's assertion is used once in any case. */
  oneTimeUse?: boolean;
  unknownConditions: string[];
  authentication?: { at: number; context?: string; sessionIndex?: string; sessionNotOnOrAfter?: number };
  attributes: Attributes;
}

export type SignedParts = 'assertion' | 'response' | 'both';

/** Where a response goes, and what it answers. */
export interface Reply {
  issuer: string;
  binding: ReplyBinding;
  url: string;
  requestId?: string;
  state?: string;
}

export interface Encryption {
  /** The partner's, in PEM. */
  certificate: string;
  content: ContentAlgorithm;
  transport: KeyTransport;
  assertion: boolean;
  nameId: boolean;
  /** All of them, none, or those with these names. */
  attributes: boolean | string[];
}

/** For a protocol that can wrap more than one kind of assertion. */
export interface TokenChoice {
  type: 'saml11' | 'saml2';
  trustVersion: '2005' | '1.3';
}

export interface OutgoingAssertion {
  reply: Reply;
  audience: string;
  nameId: NameId;
  attributes: ReleasedAttribute[];
  /** `authority` is the upstream partner at which the user logged in. */
  authentication: { at: number; context: string; sessionIndex: string; authority?: string };
  proxyRestriction?: ProxyRestriction;
  /** Where the protocol has no session index, the assertion carries it in Entente's own way. */
  namesSession?: boolean;
  encryption?: Encryption;
  token?: TokenChoice;
  skewSeconds: number;
  validitySeconds: number;
  sign: SignedParts;
}

export interface OutgoingFailure {
  reply: Reply;
  reason: RefusalCode;
  /** For the partner to quote. The cause itself stays in the log. */
  traceId: string;
}
