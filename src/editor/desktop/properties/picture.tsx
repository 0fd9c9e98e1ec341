import type { JSX } from 'preact';
import { namesOf } from '../../document/routes';
import type { EditSession } from '../../session';
import { binder, ChoiceField, HEIGHTS, named, NumberField } from './fields';

export function PictureFields({ session, index }: { session: EditSession; index: number }): JSX.Element {
  const level = session.level.value;
  const picture = level.pictures![index];
  const bind = binder(picture, (patch) =>
    session.edit((draft) => Object.assign(draft.pictures![index], patch)),
  );
  const isReward = picture.as === 'reward';
  return (
    <>
      <img src={picture.image} alt="The picture" />
      <ChoiceField
        label="Hung as"
        choices={[
          [undefined, 'a sign'],
          ['reward', 'a reward'],
        ]}
        {...bind('as')}
        value={isReward ? 'reward' : undefined}
      />
      <ChoiceField
        label="Near"
        choices={[[undefined, isReward ? 'the goal' : 'the start'], ...named(namesOf(level))]}
        {...bind('near')}
      />
      <NumberField
        label="Width (m)"
        range={{ min: 0.1, max: 2, step: 0.05 }}
        empty="auto"
        {...bind('width')}
      />
      <NumberField label="Height up (m)" range={HEIGHTS} empty="auto" {...bind('height')} />
      <ChoiceField
        label="Stereo"
        choices={[
          [undefined, 'flat'],
          ['side-by-side', 'side by side'],
          ['over-under', 'over and under'],
        ]}
        {...bind('stereo')}
      />
      <p class="note">A reward stays wrapped until the hero reaches its place.</p>
    </>
  );
}
