import { X } from 'lucide-react';
import { useLayoutEffect, useRef } from 'react';
import { Button, IconButton } from './Button.tsx';
import { Callout } from './Callout.tsx';
import { dismiss, useNotices } from './notices.ts';
import { useSize } from './use-size.ts';

/** Notices take room of their own at the foot of the page, so that they cover nothing. Dialogs stop short of them. */
export function NoticeStack() {
  const notices = useNotices();
  const ref = useRef<HTMLElement>(null);
  const { height } = useSize(ref);
  useLayoutEffect(() => document.documentElement.style.setProperty('--notices-height', `${height}px`), [height]);
  return (
    <section
      ref={ref}
      aria-label="Notices"
      aria-live="polite"
      className="pointer-events-auto relative z-60 max-h-[40vh] shrink-0 overflow-auto"
    >
      {notices.map((notice) => (
        <Callout
          key={notice.title}
          tone={notice.tone}
          role={notice.tone === 'danger' ? 'alert' : undefined}
          className="rounded-none! border-t px-3! py-2!"
          actions={<IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />}
        >
          <div className="flex flex-wrap items-start gap-x-3 gap-y-2">
            <p className="whitespace-pre-line">
              <span className="mr-2 font-medium">{notice.title}</span>{' '}
              <span className={notice.detail?.includes('\n') ? 'block' : undefined}>{notice.detail}</span>
            </p>
            {notice.action && (
              <Button
                className="-my-1"
                onClick={() => {
                  dismiss(notice);
                  notice.action?.run();
                }}
              >
                {notice.action.label}
              </Button>
            )}
          </div>
        </Callout>
      ))}
    </section>
  );
}
