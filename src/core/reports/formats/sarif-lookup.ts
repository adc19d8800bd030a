// Follows the references of a SARIF log. The section numbers are those of SARIF 2.1.0.
import { dig, listAt, textAt } from '../json-values.ts';

/** A rule or a notification's descriptor, with the driver or extension that defines it. */
export interface Descriptor {
  component: unknown;
  descriptor: unknown;
}

/** -1, the default of every index in SARIF, finds nothing. */
export function itemAt(list: unknown, index: unknown): unknown {
  return typeof index === 'number' ? dig(list, index) : undefined;
}

/** §3.52.3 and §3.54.2. An id may go on past its rule's, as `CA5350/md5` does. */
export function findDescriptor(run: unknown, kind: 'rules' | 'notifications', reference: unknown): Descriptor {
  const [driver, extensions] = [dig(run, 'tool', 'driver'), listAt(run, 'tool', 'extensions')];
  const componentGuid = textAt(reference, 'toolComponent', 'guid');
  const component =
    itemAt(extensions, dig(reference, 'toolComponent', 'index')) ??
    extensions.find((each) => componentGuid !== null && textAt(each, 'guid') === componentGuid) ??
    driver;
  const all = listAt(component, kind);
  const withField = (field: string, value: string | null | undefined) =>
    value ? all.find((each) => dig(each, field) === value) : undefined;
  const id = textAt(reference, 'id');
  const descriptor =
    itemAt(all, dig(reference, 'index')) ??
    withField('guid', textAt(reference, 'guid')) ??
    withField('id', id) ??
    withField('id', id?.replace(/\/[^/]*$/, ''));
  return { component, descriptor };
}

/** §3.11.7, with placeholders filled (§3.11.5) and links reduced to their text (§3.11.6). */
export function messageOf(message: unknown, { component, descriptor }: Descriptor): string | null {
  const id = textAt(message, 'id') ?? '';
  const text =
    textAt(message, 'text') ??
    textAt(descriptor, 'messageStrings', id, 'text') ??
    textAt(component, 'globalMessageStrings', id, 'text') ??
    textAt(message, 'markdown');
  if (text === null) return null;
  const unlinked = text.replace(/\[((?:[^[\]\\]|\\.)+)\]\((?:\d+|sarif:[^)\s]*)\)/g, (_, label: string) =>
    label.replace(/\\([[\]\\])/g, '$1'),
  );
  // Many tools do not double their braces as they should, and `array{a: array{b: int}}` must keep both.
  const isEscaped = listAt(message, 'arguments').length > 0 || !/[{}]/.test(text.replace(/\{\{|\}\}/g, ''));
  if (!isEscaped) return unlinked;
  return unlinked.replace(/\{\{|\}\}|\{(\d+)\}/g, (whole, index?: string) => {
    if (index === undefined) return whole.slice(1);
    const argument = dig(message, 'arguments', index);
    return typeof argument === 'string' ? argument : whole;
  });
}

/** §3.27.10. */
export function levelOf(run: unknown, result: unknown, { descriptor }: Descriptor): string {
  const own = textAt(result, 'level');
  if (own !== null || (textAt(result, 'kind') ?? 'fail') !== 'fail') return own ?? 'none';
  const invocations = listAt(run, 'invocations');
  const index = dig(result, 'provenance', 'invocationIndex') ?? (invocations.length === 1 ? 0 : -1);
  const override = listAt(itemAt(invocations, index), 'ruleConfigurationOverrides').find(
    (each) =>
      descriptor !== undefined && findDescriptor(run, 'rules', dig(each, 'descriptor')).descriptor === descriptor,
  );
  return textAt(override, 'configuration', 'level') ?? textAt(descriptor, 'defaultConfiguration', 'level') ?? 'warning';
}

const ABSOLUTE_URI = /^(?:[a-z][a-z\d+.-]*:|[/\\])/i;

/** The path of an artifact location (§3.4). A base may rest on another base (§3.14.14). */
export function pathOf(run: unknown, artifact: unknown): string | null {
  const listed = dig(itemAt(dig(run, 'artifacts'), dig(artifact, 'index')), 'location');
  let location = textAt(artifact, 'uri') === null ? listed : artifact;
  let uri = textAt(location, 'uri');
  if (uri === null) return null;
  const seen = new Set<unknown>();
  while (!ABSOLUTE_URI.test(uri) && location !== undefined && !seen.has(location)) {
    seen.add(location);
    location = dig(run, 'originalUriBaseIds', textAt(location, 'uriBaseId') ?? '');
    if (!seen.has(location)) uri = (textAt(location, 'uri')?.replace(/\/?$/, '/') ?? '') + uri;
  }
  return fromUri(uri);
}

/** `file:/a`, `file:///a` and `file://localhost/a` are one path. Another host is a share on the network. */
function fromUri(uri: string): string {
  const path = decoded(uri.replace(/^file:(?:\/\/(?:localhost)?(?=\/))?/i, ''));
  return path.replace(/^\/+(?=[a-z]:)/i, '');
}

function decoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
