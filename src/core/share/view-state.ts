export const TABS = ['errors', 'config', 'baseline'] as const;

export type Tab = (typeof TABS)[number];

/** What the user chose. `fields` holds only what differs from the default, under names such as `errors.q`. */
export interface ViewState {
  tab: Tab | null;
  fields: Record<string, string>;
}

export const VIEW_VERSION = 1;

export const EMPTY_VIEW: ViewState = { tab: null, fields: {} };

/** The URL fragment without its `#`. A fragment, because browsers do not send it to the host. */
export function formatView({ tab, fields }: ViewState): string {
  const pairs = Object.entries(fields).toSorted(([a], [b]) => (a < b ? -1 : 1));
  if (tab !== null) pairs.unshift(['tab', tab]);
  if (pairs.length === 0) return '';
  // Colons and slashes are legal in a fragment, and a filter is full of them.
  return new URLSearchParams([['v', String(VIEW_VERSION)], ...pairs])
    .toString()
    .replace(/%3A|%2F/g, decodeURIComponent);
}

export function parseView(fragment: string): { view: ViewState; problem?: string } {
  const params = new URLSearchParams(fragment.replace(/^#/, ''));
  if (Number(params.get('v')) > VIEW_VERSION) {
    return { view: EMPTY_VIEW, problem: 'This link was made by a newer version of Strata. Update Strata to open it.' };
  }
  const fields = [...params].filter(([name]) => TABS.some((tab) => name.startsWith(`${tab}.`)));
  return { view: { tab: TABS.find((tab) => tab === params.get('tab')) ?? null, fields: Object.fromEntries(fields) } };
}
