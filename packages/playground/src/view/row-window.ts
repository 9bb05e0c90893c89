/** In pixels. The stylesheet reads it from `--row`, which the list sets. */
export const ROW_HEIGHT = 28;
/** Browsers cap an element's height, some near 2^24 device pixels. A longer list scrolls to scale. */
const MAX_HEIGHT = 4_000_000;
const SPARE_ROWS = 4;

export interface Viewport {
  readonly scrollTop: number;
  readonly height: number;
}

/** Which rows to draw, and where in the scrolled content. */
export interface RowWindow {
  readonly first: number;
  readonly end: number;
  readonly top: number;
  readonly contentHeight: number;
}

/** Pixels of rows for each pixel of scrolling. */
function scaleOf(count: number, height: number): number {
  const full = count * ROW_HEIGHT;
  return full <= MAX_HEIGHT ? 1 : (full - height) / (MAX_HEIGHT - height);
}

export function windowOf(count: number, viewport: Viewport): RowWindow {
  const contentHeight = Math.min(count * ROW_HEIGHT, MAX_HEIGHT);
  // The list may have become shorter since it was scrolled.
  const scrollTop = Math.max(0, Math.min(viewport.scrollTop, contentHeight - viewport.height));
  const position = scrollTop * scaleOf(count, viewport.height);
  const first = Math.max(0, Math.floor(position / ROW_HEIGHT) - SPARE_ROWS);
  const end = Math.min(count, Math.ceil((position + viewport.height) / ROW_HEIGHT) + SPARE_ROWS);
  return { first, end, top: scrollTop - position + first * ROW_HEIGHT, contentHeight };
}

/** The `scrollTop` that shows `row`: as little movement as will do if it is near, else centred. */
export function scrollTopFor(row: number, count: number, { scrollTop, height }: Viewport): number {
  const scale = scaleOf(count, height);
  const above = scrollTop * scale - row * ROW_HEIGHT;
  const below = ROW_HEIGHT - height - above;
  if (Math.max(above, below) > height) return Math.max(0, ((row + 0.5) * ROW_HEIGHT - height / 2) / scale);
  if (above > 0) return Math.floor(scrollTop - above / scale);
  return below > 0 ? Math.ceil(scrollTop + below / scale) : scrollTop;
}
