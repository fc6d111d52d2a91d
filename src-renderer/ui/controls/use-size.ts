import { useCallback, type RefCallback } from 'react';
import type { Size } from '../../../src-core/drawing';

/** A ref that reports its element's size, at once and whenever it changes. `onSize` must be stable. */
export function useSizeReport(onSize: (size: Size) => void): RefCallback<HTMLElement> {
  return useCallback(
    (element) => {
      if (!element) return;
      const report = () => onSize({ width: element.clientWidth, height: element.clientHeight });
      const observer = new ResizeObserver(report);
      observer.observe(element);
      report();
      return () => observer.disconnect();
    },
    [onSize],
  );
}
