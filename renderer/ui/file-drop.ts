import type { DOMAttributes } from 'react';
import { show } from './toasts.ts';

export type DropHandlers = Pick<
  DOMAttributes<HTMLElement>,
  'onDragOver' | 'onDragLeave' | 'onDrop'
>;

/** Spread these on an element. `wanted` is said to someone who drops a folder on it. */
export function fileDrop(wanted: string, onFiles: (files: File[]) => void): DropHandlers {
  return {
    onDragOver({ currentTarget, dataTransfer }) {
      currentTarget.toggleAttribute('data-dropping', dataTransfer.types.includes('Files'));
    },
    onDragLeave: ({ currentTarget }) => currentTarget.removeAttribute('data-dropping'),
    onDrop(event) {
      const { items, files } = event.dataTransfer;
      // One target may lie within another.
      event.preventDefault();
      event.stopPropagation();
      for (const target of document.querySelectorAll('[data-dropping]'))
        target.removeAttribute('data-dropping');

      if ([...items].some((item) => item.webkitGetAsEntry()?.isDirectory)) {
        show({ tone: 'warning', message: `That is a folder. ${wanted}` });
      } else {
        onFiles([...files]);
      }
    },
  };
}
