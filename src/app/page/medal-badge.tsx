import type { JSX } from 'preact';
import type { Medal } from '../../level/medals';
import { MEDAL_COLORS } from '../../view/gui/medal-colors';

/** The count of stars says what the colour does. */
export function MedalBadge({ medal }: { medal: Medal }): JSX.Element {
  const { face, rim, stars } = MEDAL_COLORS[medal];
  return (
    <span
      class="medal"
      role="img"
      aria-label={`${medal} medal`}
      style={{ background: face, borderColor: rim }}
    >
      {'★'.repeat(stars)}
    </span>
  );
}
