import { signal } from '@preact/signals';
import type { Desk } from '../../editor/desktop/desk';

/** The desktop editor while it is open, play tests included. */
export const desktopEditor = signal<Pick<Desk, 'session' | 'pointer'> | null>(null);
