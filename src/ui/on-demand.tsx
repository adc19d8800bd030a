import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { create } from 'zustand';

/**
 * A component whose code is fetched when it is first drawn, or on `preload`. A failed fetch shows in the nearest error
 * boundary. Not React.lazy: once Suspense has shown its fallback, it holds the content back for 300 ms.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  meanwhile: ReactNode = null,
) {
  const useCode = create<{ Loaded?: ComponentType<Props> }>(() => ({}));
  const fetchCode = async (): Promise<void> => useCode.setState({ Loaded: (await load()).default });

  function OnDemand(props: Props) {
    const Loaded = useCode((code) => code.Loaded);
    const [failure, setFailure] = useState<Error | null>(null);
    useEffect(() => {
      if (!Loaded) fetchCode().catch(setFailure);
    }, [Loaded]);
    if (failure) throw failure;
    return Loaded ? <Loaded {...props} /> : meanwhile;
  }

  return Object.assign(OnDemand, { preload: (): void => void fetchCode().catch(() => {}) });
}
