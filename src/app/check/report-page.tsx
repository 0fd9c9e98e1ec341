import type { JSX } from 'preact';
import { useLayerFocus } from '../page/focus';

interface Props {
  report: string;
  onCopy: () => void;
  onDone: () => void;
}

export function ReportPage({ report, onCopy, onDone }: Props): JSX.Element {
  const card = useLayerFocus<HTMLDivElement>(true);
  return (
    <div class="layer veiled">
      <div class="card sheet" role="dialog" aria-labelledby="report-title" data-layer ref={card}>
        <h2 id="report-title">Your device’s report</h2>
        <p>
          Copy it into a “Device report” issue of the project. It holds counts, timings and your answers, and
          nothing of the shape of your room.
        </p>
        <textarea readOnly rows={8} aria-label="Report" value={report} />
        <div class="items">
          <button class="primary" data-first onClick={onCopy}>
            Copy report
          </button>
          <button onClick={onDone}>Done</button>
        </div>
      </div>
    </div>
  );
}
