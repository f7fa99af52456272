export interface Namespace {
  prefix: string;
  uri: string;
}

/** An element to be written. Attributes that are undefined are left out. */
export interface Tree {
  namespace: Namespace;
  name: string;
  attributes: Record<string, string | undefined>;
  content: readonly Content[];
  qualified?: readonly { namespace: Namespace; name: string; value: string }[];
  /** Namespaces that only values use, as in xsi:type. A signature must name such a prefix as inclusive. */
  declares?: readonly Namespace[];
  /** The canonical form, if it is known. It does not count for a copy of the tree, which may have been changed. */
  written?: { of: Tree; text: string };
}

export type Content = Tree | string | undefined;

export type ElementFactory = (name: string, attributes?: Tree['attributes'], content?: readonly Content[]) => Tree;

/** `const saml = vocabulary('saml', URI)`, then `saml('Issuer', {}, [entityId])`. */
export function vocabulary(prefix: string, uri: string): ElementFactory {
  const namespace = { prefix, uri };
  return (name, attributes = {}, content = []) => ({ namespace, name, attributes, content });
}
