import { z } from 'zod';

const seconds = z.number().min(0);

/** What the recorder knows of a take that its sound does not show. Seconds from its start. */
export const capture = z.object({
  /** When the key that started it was pressed. Null after a count-in. */
  startKey: seconds.nullable(),
  /** When the key that ended it was pressed or let go. Null if something else ended it. */
  stopKey: seconds.nullable(),
  /** Where the device or the browser lost samples. */
  gaps: z.array(seconds).max(1000),
});
export type Capture = z.infer<typeof capture>;
