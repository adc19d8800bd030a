import { useMediaQuery } from '../../../ui/use-media-query.ts';
import { useSetting } from './settings.ts';

export function useTheme(): { theme: 'light' | 'dark'; toggle: () => void } {
  const system = useMediaQuery('(prefers-color-scheme: dark)') ? 'dark' : 'light';
  const [chosen, choose] = useSetting('theme', 'system');
  const theme = chosen === 'light' || chosen === 'dark' ? chosen : system;
  const other = theme === 'dark' ? 'light' : 'dark';
  // Choosing what the system has goes back to following it.
  return { theme, toggle: () => choose(other === system ? 'system' : other) };
}
