import type { JSX } from 'preact';
import { SCALES } from '../../../room/formats/convention';
import type { Menus, SizeOffer } from '../../../shell/menus';

export function SizeSheet({ menus, offer }: { menus: Menus; offer: SizeOffer }): JSX.Element {
  const { text, suggestedScale, openScaled, openAsItIs } = offer;
  const leaveFor = (open: () => void): void => {
    menus.sheet.value = null;
    open();
  };
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const scale = Number(new FormData(event.currentTarget).get('scale'));
    leaveFor(() => openScaled(scale));
  };
  return (
    <form onSubmit={submit} style={{ display: 'contents' }}>
      <p>{text}</p>
      <label class="field">
        Multiply every length by
        <input
          name="scale"
          type="number"
          required
          step="any"
          min={SCALES.least}
          max={SCALES.most}
          defaultValue={suggestedScale}
        />
      </label>
      <div class="items">
        <button class="primary">Scale it</button>
        {openAsItIs && (
          <button type="button" onClick={() => leaveFor(openAsItIs)}>
            Open it as it is
          </button>
        )}
      </div>
    </form>
  );
}
