import type { JSX } from 'preact';
import type { Notice, Notices } from '../../shell/notices';

export function Toasts({ notices }: { notices: Notices }): JSX.Element {
  const act = (notice: Notice): void => {
    notices.dismiss(notice);
    notice.action?.choose();
  };
  return (
    <div class="toasts" aria-live="polite">
      {notices.shown.value.map((notice) => (
        <div
          key={notice.text}
          class={notice.isProblem ? 'toast problem' : 'toast'}
          role={notice.isProblem ? 'alert' : undefined}
        >
          <p>{notice.text}</p>
          {notice.action && <button onClick={() => act(notice)}>{notice.action.label}</button>}
          <button class="round" aria-label="Dismiss" onClick={() => notices.dismiss(notice)}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}
