import { useEffect, useEffectEvent } from 'react';

/** Calls `draw` on every frame, for things that move too fast to go through a render. */
export function useFrame(draw: (now: number) => void): void {
  const onFrame = useEffectEvent(draw);
  useEffect(() => {
    let frame = requestAnimationFrame(function tick(now) {
      onFrame(now);
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, []);
}
