import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ROW_HEIGHT, type RowWindow, scrollTopFor, windowOf } from "./row-window.js";

export interface Scroller {
  /** For the element that scrolls. */
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly width: number;
  readonly rowsInView: number;
  windowOf(count: number): RowWindow;
  reveal(row: number, count: number): void;
}

/** Follows the size and position of a list that draws only the rows in view. */
export function useScroller(): Scroller {
  const ref = useRef<HTMLDivElement>(null);
  const [viewport, setViewport] = useState({ scrollTop: 0, height: 0, width: 0 });

  function measure(): typeof viewport {
    const { scrollTop = 0, clientHeight = 0, offsetWidth = 0 } = ref.current ?? {};
    return { scrollTop, height: clientHeight, width: offsetWidth };
  }

  useLayoutEffect(() => {
    const element = ref.current as HTMLDivElement;
    const update = (): void => setViewport(measure());
    const observer = new ResizeObserver(update);
    observer.observe(element);
    element.addEventListener("scroll", update);
    update();
    return () => observer.disconnect();
  }, []);

  return {
    ref,
    width: viewport.width,
    rowsInView: Math.max(1, Math.floor(viewport.height / ROW_HEIGHT)),
    windowOf: (count) => windowOf(count, viewport),
    reveal(row, count) {
      ref.current?.scrollTo({ top: scrollTopFor(row, count, measure()) });
      setViewport(measure());
    },
  };
}

interface Props {
  readonly window: RowWindow;
  children(row: number): ComponentChildren;
}

/** The rows of `window`, in their place in content as tall as the whole list. */
export function VirtualRows({ window, children }: Props) {
  const { first, end, top, contentHeight } = window;
  return (
    <div class="rows" style={{ height: `${contentHeight}px`, "--row": `${ROW_HEIGHT}px` }}>
      <div style={{ transform: `translateY(${top}px)` }}>
        {Array.from({ length: end - first }, (_, index) => children(first + index))}
      </div>
    </div>
  );
}
