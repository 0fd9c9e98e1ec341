import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Gives the focus to a layer's `data-first` control, or else its first button, whenever the layer comes to the top. */
export function useLayerFocus<Layer extends HTMLElement>(isOnTop: boolean): RefObject<Layer | null> {
  const layer = useRef<Layer>(null);
  useLayoutEffect(() => {
    const find = (selector: string): HTMLElement | null | undefined =>
      layer.current?.querySelector<HTMLElement>(selector);
    if (isOnTop) (find('[data-first]') ?? find('button'))?.focus({ preventScroll: true });
  }, [isOnTop]);
  return layer;
}
