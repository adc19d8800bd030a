import { useEffect } from 'react';
import { isTyping } from '../session/state/keyboard.ts';
import { baselineView } from '../session/views/baseline-view.ts';

const NOTICE = /Ignored\s+error[^]*(?:was\s+not\s+matched|is\s+expected\s+to\s+occur)/;
const WHOLE_REPORT = /^\s*[[{<]|"totals"|\[ERROR\] Found/;
const LONGEST = 4000;

/** While there is a baseline, pasting PHPStan's line about an entry finds that entry. A whole report still loads. */
export function useNoticePaste(hasBaseline: boolean): void {
  useEffect(() => {
    if (!hasBaseline) return;
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (isTyping(event) || text.length > LONGEST || !NOTICE.test(text) || WHOLE_REPORT.test(text)) return;
      event.preventDefault();
      baselineView.show({ q: text.slice(text.search(NOTICE)).replace(/\s+/g, ' ').trim(), entry: '', pane: '' });
    };
    addEventListener('paste', onPaste, true);
    return () => removeEventListener('paste', onPaste, true);
  }, [hasBaseline]);
}
