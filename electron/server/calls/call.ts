import type { z } from 'zod';
import type { Studio } from '../../studio/studio.ts';

/** One thing that the page can ask of the core. No input reaches `run` unvalidated. */
export interface Call<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input;
  run(studio: Studio, input: z.output<Input>): Output | Promise<Output>;
}

export function call<Input extends z.ZodType, Output>(
  input: Input,
  run: (studio: Studio, input: z.output<Input>) => Output | Promise<Output>,
): Call<Input, Output> {
  return { input, run };
}
