import { X } from 'lucide-react';
import { Button, IconButton } from './Button.tsx';
import { Callout } from './Callout.tsx';
import { dismiss, useNotices } from './notices.ts';

export function NoticeStack() {
  const notices = useNotices();
  return (
    <section
      aria-label="Notices"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-3 bottom-3 z-60 flex flex-col items-center gap-2"
    >
      {notices.map((notice) => (
        <Callout
          key={notice.title}
          tone={notice.tone}
          role={notice.tone === 'danger' ? 'alert' : undefined}
          className="pointer-events-auto w-full max-w-xl border border-current/25 py-2.5 shadow-lg"
          actions={<IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />}
        >
          <p className="font-medium">{notice.title}</p>
          {notice.detail && <p className="whitespace-pre-line">{notice.detail}</p>}
          {notice.action && (
            <Button
              className="mt-1.5"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
        </Callout>
      ))}
    </section>
  );
}
