import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { call } from '../api/client.ts';
import { show } from '../ui/toasts.ts';

async function collect(): Promise<null> {
  // Someone who saves is looking at their editor, so the core keeps the news until they are back.
  if (!document.hasFocus()) return null;
  const news = await call('editor.news', {});
  for (const { tone, message } of news) if (tone === 'error') show({ tone, message });
  const arrivals = news.filter(({ tone }) => tone === 'done').map(({ message }) => message);
  if (arrivals.length > 0) show({ tone: 'done', message: arrivals.slice(-3).join(' ') });
  return null;
}

/** Says what has come back from the user's audio editor. */
export function useEditorNews(): void {
  const { refetch } = useQuery({
    queryKey: ['call', 'editor.news'],
    queryFn: collect,
    staleTime: 0,
  });
  useEffect(() => {
    const onFocus = (): void => void refetch();
    addEventListener('focus', onFocus);
    return () => removeEventListener('focus', onFocus);
  }, [refetch]);
}
