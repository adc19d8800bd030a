/** In the order of `parse_url()`'s array. */
export interface UrlParts {
  scheme?: string;
  host?: string;
  port?: number;
  user?: string;
  pass?: string;
  path?: string;
  query?: string;
  fragment?: string;
}

/** PHP's `parse_url()`, with null for its `false`. It decodes nothing, and takes much that is no URL. */
export function parseUrl(url: string): UrlParts | null {
  const text = url.replace(/[\0-\x1f\x7f]/g, '_');
  if (text.startsWith('//')) return fromAuthority(text.slice(2));
  const [, scheme, rest = ''] = /^([a-z\d+.-]+):(.*)$/i.exec(text) ?? [];
  if (scheme === undefined) return /^[^:?#]*:\d{1,5}(?:\/|$)/.test(text) ? fromAuthority(text) : fromPath(text);
  if (/^\d{1,5}(?:\/|$)/.test(rest)) return fromAuthority(text);
  if (!rest.startsWith('//')) return { scheme, ...(rest !== '' && fromPath(rest)) };
  if (scheme.toLowerCase() === 'file' && rest[2] === '/')
    return { scheme, ...fromPath(rest.slice(rest[4] === ':' ? 3 : 2)) };
  const parts = fromAuthority(rest.slice(2));
  return parts && { scheme, ...parts };
}

function fromAuthority(text: string): UrlParts | null {
  const authority = /^[^/?#]*/.exec(text)![0];
  const at = authority.lastIndexOf('@');
  const address = authority.slice(at + 1);
  const colon = address.startsWith('[') && address.endsWith(']') ? -1 : address.lastIndexOf(':');
  const parts: UrlParts = { host: colon === -1 ? address : address.slice(0, colon) };
  const port = colon === -1 ? '' : address.slice(colon + 1);
  if (port !== '') parts.port = Number.parseInt(port, 10);
  if (parts.host === '' || port.length > 5 || !((parts.port ?? 0) >= 0 && (parts.port ?? 0) <= 65_535)) return null;
  if (at !== -1) {
    const [user = '', ...pass] = authority.slice(0, at).split(':');
    Object.assign(parts, { user }, pass.length > 0 && { pass: pass.join(':') });
  }
  return text === authority ? parts : { ...parts, ...fromPath(text.slice(authority.length)) };
}

function fromPath(text: string): UrlParts {
  const [, path, query, fragment] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(text)!;
  return {
    ...((path || text === '') && { path }),
    ...(query !== undefined && { query }),
    ...(fragment !== undefined && { fragment }),
  };
}
