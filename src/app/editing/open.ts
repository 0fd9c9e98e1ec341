import type { App } from '../app';
import type { Attempt } from '../attempts';
import { DesktopEditor } from './desktop';
import type { Source } from './session';
import { StripRooms } from './strip-rooms';

/** Opens the desktop editor in the app's room. */
export async function openEditor(app: App, attempt: Attempt, source: Source = {}): Promise<void> {
  attempt.describe('Opening the editor');
  await DesktopEditor.open(app, attempt, source, new StripRooms(app));
}
