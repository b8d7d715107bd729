import { useMutation } from '@tanstack/react-query';

interface Task<Input, Result> {
  run: (input: Input) => void;
  busy: boolean;
  /** Why the last run failed. */
  failure: string | null;
  result: Result | undefined;
}

/** Work that a form starts, and whose failure the form shows in place. */
export function useTask<Result, Input = void>(
  work: (input: Input) => Promise<Result>,
): Task<Input, Result> {
  const { mutate, isPending, error, data } = useMutation({
    mutationFn: work,
    networkMode: 'always',
  });
  return { run: mutate, busy: isPending, failure: error?.message ?? null, result: data };
}
