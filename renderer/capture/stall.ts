const CHECK_EVERY_MS = 500;
/** Checks are counted, and not seconds, so that a frozen page does not blame the device. */
const EMPTY_CHECKS = { running: 4, starting: 20 };

/** Some drivers neither end a dead device's track nor send anything more. */
export function watchForStall(onStall: () => void): { heard: () => void; stop: () => void } {
  let checksLeft = EMPTY_CHECKS.starting;
  const timer = setInterval(() => {
    if (--checksLeft > 0) return;
    clearInterval(timer);
    onStall();
  }, CHECK_EVERY_MS);
  return {
    heard: () => void (checksLeft = EMPTY_CHECKS.running),
    stop: () => clearInterval(timer),
  };
}
