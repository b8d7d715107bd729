// The package has no types. These are the parts that xnb.ts uses.
declare module 'xnb/dist/core/xnb-core.cjs' {
  export function setReaders(readers: Record<string, unknown>): void;
  export function bufferToXnb(buffer: ArrayBuffer): {
    readers: { type: string }[];
    content: unknown;
  };
}
