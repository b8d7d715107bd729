import { systemPreferences, type WebContents } from 'electron';
import { isAllowed, isFromOrigin } from './permissions.ts';

/** Keeps the page on the studio's origin, with no permission but the audio devices. */
export function guard(contents: WebContents, origin: string): void {
  const stayOnOrigin = (event: { url: string; preventDefault(): void }): void => {
    if (!isFromOrigin(event.url, origin)) event.preventDefault();
  };
  // Unlike will-navigate, this covers every frame. It also stops a dropped file from loading.
  contents.on('will-frame-navigate', stayOnOrigin);
  contents.on('will-redirect', stayOnOrigin);
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));

  contents.session.setPermissionCheckHandler((_contents, permission, from, { mediaType }) =>
    isAllowed({ permission, from, mediaTypes: [mediaType] }, origin),
  );
  contents.session.setPermissionRequestHandler((_contents, permission, answer, details) => {
    const mediaTypes = 'mediaTypes' in details ? (details.mediaTypes ?? []) : [];
    const allowed = isAllowed({ permission, from: details.requestingUrl, mediaTypes }, origin);
    if (allowed && permission === 'media' && process.platform === 'darwin') {
      // Without the system's consent, macOS delivers silence instead of an error.
      systemPreferences.askForMediaAccess('microphone').then(answer, () => answer(false));
    } else {
      answer(allowed);
    }
  });
}
