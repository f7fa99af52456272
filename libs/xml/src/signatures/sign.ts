import { hash, type KeyObject, sign, type X509Certificate } from 'node:crypto';
import { type Tree, vocabulary } from '../writing/element.js';
import { writeAround, writeCanonical } from '../writing/write.js';
import {
  DIGEST_URIS,
  DSIG,
  ENVELOPED_SIGNATURE,
  EXCLUSIVE_C14N,
  type Hash,
  type SignatureAlgorithm,
  signatureAlgorithmFor,
} from './algorithms.js';

const ds = vocabulary('ds', DSIG);
const ec = vocabulary('ec', EXCLUSIVE_C14N);

export interface Signer {
  privateKey: KeyObject;
  certificate: X509Certificate;
  hash: Hash;
}

export function algorithmOf({ privateKey, hash }: Signer): SignatureAlgorithm {
  return signatureAlgorithmFor(privateKey.asymmetricKeyType === 'ec' ? 'ec' : 'rsa', hash);
}

/** Signs on the thread pool, and gives base64. */
export function signBytes(data: Uint8Array, signer: Signer): Promise<string> {
  return new Promise((resolve, reject) => {
    sign(signer.hash, data, { key: signer.privateKey, dsaEncoding: 'ieee-p1363' }, (error, signature) => {
      if (error) reject(error);
      else resolve(signature.toString('base64'));
    });
  });
}

const keyInfos = new WeakMap<X509Certificate, Tree>();

export function keyInfo(certificate: X509Certificate): Tree {
  const tree =
    keyInfos.get(certificate) ??
    ds('KeyInfo', {}, [ds('X509Data', {}, [ds('X509Certificate', {}, [certificate.raw.toString('base64')])])]);
  keyInfos.set(certificate, tree);
  return tree;
}

/** Returns the tree with an enveloped signature as its child number `position`, counted from 0. */
export async function signEnveloped(
  tree: Tree,
  place: { id: string; position: number; inclusivePrefix?: string },
  signer: Signer,
): Promise<Tree> {
  const unsigned = writeAround(tree, place.position);
  const digest = hash(signer.hash, unsigned.text, 'base64');
  const signedInfo = ds('SignedInfo', {}, [
    ds('CanonicalizationMethod', { Algorithm: EXCLUSIVE_C14N }),
    ds('SignatureMethod', { Algorithm: algorithmOf(signer).uri }),
    ds('Reference', { URI: `#${place.id}` }, [
      ds('Transforms', {}, [
        ds('Transform', { Algorithm: ENVELOPED_SIGNATURE }),
        ds('Transform', { Algorithm: EXCLUSIVE_C14N }, [
          place.inclusivePrefix && ec('InclusiveNamespaces', { PrefixList: place.inclusivePrefix }),
        ]),
      ]),
      ds('DigestMethod', { Algorithm: DIGEST_URIS[signer.hash] }),
      ds('DigestValue', {}, [digest]),
    ]),
  ]);
  const value = await signBytes(Buffer.from(writeCanonical(signedInfo)), signer);
  const signature = ds('Signature', {}, [signedInfo, ds('SignatureValue', {}, [value]), keyInfo(signer.certificate)]);
  return unsigned.with(signature);
}
