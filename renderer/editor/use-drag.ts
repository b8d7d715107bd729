import { useRef, type DOMAttributes, type PointerEvent } from 'react';

/** A hand that clicks moves this many pixels. */
const SLACK = 3;

interface Gesture {
  move: (time: number) => void;
  drop?: () => void;
  click?: () => void;
}

/** Follows the pointer in seconds along the enclosing `.marks`. `begin` gets the time pressed. */
export function useDrag(
  duration: number,
  begin: (time: number) => Gesture,
): DOMAttributes<HTMLElement> {
  const drag = useRef<{ gesture: Gesture; x: number; moved: boolean } | null>(null);
  const timeAt = ({ currentTarget, clientX }: PointerEvent<HTMLElement>): number => {
    const { left, width } = (
      currentTarget.closest('.marks') ?? currentTarget
    ).getBoundingClientRect();
    return ((clientX - left) / width) * duration;
  };
  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.stopPropagation();
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { gesture: begin(timeAt(event)), x: event.clientX, moved: false };
    },
    onPointerMove(event) {
      if (!drag.current) return;
      drag.current.moved ||= Math.abs(event.clientX - drag.current.x) > SLACK;
      if (drag.current.moved) drag.current.gesture.move(timeAt(event));
    },
    // Follows a release and a cancelled touch alike.
    onLostPointerCapture() {
      if (drag.current?.moved) drag.current.gesture.drop?.();
      else drag.current?.gesture.click?.();
      drag.current = null;
    },
  };
}
