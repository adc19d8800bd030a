import { useMemo } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { EMPTY_VIEW, type Tab, type ViewState } from '../../../core/share/view-state.ts';

/** What the user chose. The URL mirrors it. */
export const useViewState = create<ViewState>(() => EMPTY_VIEW);

export function showTab(tab: Tab): void {
  useViewState.setState({ tab });
}

/** For when the data that those tabs' filters and selections spoke of is gone. */
export function forgetChoices(tabs: readonly Tab[]): void {
  const kept = Object.entries(useViewState.getState().fields).filter(
    ([name]) => !tabs.some((tab) => name.startsWith(`${tab}.`)),
  );
  useViewState.setState({ fields: Object.fromEntries(kept) });
}

/**
 * Declares a tab's part of the URL. The field names are a public format. Values come from links, so a view must
 * expect any text in them.
 */
export function defineView<Field extends string>(tab: Tab, defaults: Record<Field, string>) {
  type Fields = Record<Field, string>;
  const names = Object.keys(defaults) as Field[];
  const valuesIn = ({ fields }: ViewState): string[] => names.map((name) => fields[`${tab}.${name}`] ?? defaults[name]);
  const toFields = (values: string[]) => Object.fromEntries(names.map((name, i) => [name, values[i]])) as Fields;

  function patched(patch: Partial<Fields>): ViewState['fields'] {
    const fields = { ...useViewState.getState().fields };
    for (const name of names) {
      const value = patch[name];
      if (value === defaults[name]) delete fields[`${tab}.${name}`];
      else if (value !== undefined) fields[`${tab}.${name}`] = value;
    }
    return fields;
  }

  function useFields(): Fields {
    const values = useViewState(useShallow(valuesIn));
    return useMemo(() => toFields(values), [values]);
  }

  return {
    useFields,
    get: (): Fields => toFields(valuesIn(useViewState.getState())),
    set: (patch: Partial<Fields>): void => useViewState.setState({ fields: patched(patch) }),
    /** Switches to this tab too, as one step in the history. */
    show: (patch: Partial<Fields>): void => useViewState.setState({ tab, fields: patched(patch) }),
  };
}
