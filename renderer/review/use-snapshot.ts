import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { call, type CallName, type Input, type Output } from '../api/client.ts';

/** Like `useCall`, but the answer is asked for once and stays as it was while the project changes. */
export function useSnapshot<Name extends CallName>(
  name: Name,
  input: Input<Name>,
  round = 0,
): UseQueryResult<Output<Name>> {
  return useQuery({
    queryKey: ['snapshot', name, input, round],
    queryFn: () => call(name, input),
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
}
