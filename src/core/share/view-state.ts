import { findVersionFault } from '../base/versioned.ts';

export const TABS = ['errors', 'config', 'baseline'] as const;

export type Tab = (typeof TABS)[number];

/** What the user chose. `fields` holds only what differs from the default, under names such as `errors.q`. */
export interface ViewState {
  tab: Tab | null;
  fields: Record<string, string>;
}

/** All that a URL fragment holds. A fragment, because browsers do not send it to the host. */
export interface Fragment {
  view: ViewState;
  /** A packed snapshot. */
  data?: string;
  /** The folder (ending in `/`) and files that a view-only link was made from. */
  needs?: readonly string[];
}

const VERSION = 1;

export const EMPTY_VIEW: ViewState = { tab: null, fields: {} };

/** Without the `#`. */
export function formatFragment({ view, data, needs = [] }: Fragment): string {
  const pairs = [
    ...(view.tab === null ? [] : [['tab', view.tab]]),
    ...Object.entries(view.fields).toSorted(([a], [b]) => (a < b ? -1 : 1)),
    ...needs.map((name) => ['needs', name]),
  ];
  // Colons and slashes are legal in a fragment, and a filter is full of them.
  const query = new URLSearchParams(pairs).toString().replace(/%3A|%2F/g, decodeURIComponent);
  const parts = [data !== undefined && `d=${data}`, query].filter(Boolean);
  return parts.length === 0 ? '' : [`v=${VERSION}`, ...parts].join('&');
}

export function parseFragment(fragment: string): Fragment | { problem: string } {
  const params = new URLSearchParams(fragment.replace(/^#/, ''));
  if (params.size === 0) return { view: EMPTY_VIEW };
  const version = Number(params.get('v'));
  const tooNew = findVersionFault('This link', version, VERSION);
  if (tooNew) return { problem: tooNew };
  if (version !== VERSION) return { problem: 'The part after # was not made by Strata, or its start is missing.' };
  const fields = [...params].filter(([name]) => TABS.some((tab) => name.startsWith(`${tab}.`)));
  return {
    view: { tab: TABS.find((tab) => tab === params.get('tab')) ?? null, fields: Object.fromEntries(fields) },
    data: params.get('d') ?? undefined,
    needs: params.has('needs') ? params.getAll('needs') : undefined,
  };
}

/** The fragment of text that is a link to any Strata, which mail may have wrapped. Null for other text. */
export function fragmentOfLink(text: string): string | null {
  return /^\s*https?:\/\/[^\s#]+#(v=\d+&.*)/s.exec(text)?.[1]!.replace(/\s/g, '') ?? null;
}

/** A link to the Strata at `base`. Its query goes, since that is where the local server's token stands. */
export function linkTo(base: string, fragment: Fragment): string | null {
  const url = URL.canParse(base) ? new URL(base) : null;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') return null;
  return `${url.origin}${url.pathname}#${formatFragment(fragment)}`;
}

/** Whether an address is a loopback one, which means another machine to everybody who opens it. */
export function isOnThisMachine(url: string): boolean {
  return URL.canParse(url) && /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(new URL(url).hostname);
}
