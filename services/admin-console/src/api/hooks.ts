import { keepPreviousData, MutationCache, QueryCache, QueryClient, useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { ApiError, call, type Input, type Reply, type Route } from './client.js';

export const SESSION_KEY = ['session'];

function noticeEndedSession(error: Error): void {
  if (isSignedOut(error)) void queries.invalidateQueries({ queryKey: SESSION_KEY });
}

export function isSignedOut(error: unknown): boolean {
  return error instanceof ApiError && error.status === 401;
}

export const queries: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeEndedSession }),
  mutationCache: new MutationCache({ onError: noticeEndedSession }),
  // The server may be on this machine, and so within reach when the browser thinks itself offline.
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
});

interface Reading {
  enabled?: boolean;
  refetchInterval?: number;
  /** Shows the last answer while that to a new input loads. */
  steady?: boolean;
}

export function useApi<R extends Route>(route: R, input: Input<R>, { steady, ...options }: Reading = {}) {
  return useQuery<Reply<R>>({
    queryKey: [route, input],
    queryFn: ({ signal }) => call(route, input, signal),
    placeholderData: steady ? keepPreviousData : undefined,
    ...options,
  });
}

/** A write. Whatever is on the screen is read again after it, since one change can touch anything. */
export function useAction<Result, Given = void>(
  act: (given: Given) => Promise<Result>,
  done?: (result: Result) => void,
) {
  return useMutation({
    mutationFn: act,
    onSuccess: (result) => done?.(result),
    // Without a session nothing was written, and a form that the login hides while it waits would stay busy.
    onSettled: (_result, error) => (isSignedOut(error) ? undefined : queries.invalidateQueries()),
  });
}

type ListRoute = { [R in Route]: Reply<R> extends { items: unknown[] } ? R : never }[Route];

export const PAGE_SIZE = 25;

/** A list, page by page. Another input starts at the first page. */
export function usePages<R extends ListRoute>(route: R, input: Input<R>, options: Reading = {}) {
  const subject = JSON.stringify(input);
  const [walked, setWalked] = useState({ subject, cursors: [] as string[] });
  const cursors = walked.subject === subject ? walked.cursors : [];
  const query = { limit: PAGE_SIZE, ...(input as { query?: object }).query, after: cursors.at(-1) };
  const result = useApi(route, { ...input, query }, { steady: true, ...options });
  const { next } = (result.isPlaceholderData ? {} : (result.data ?? {})) as { next?: string };
  return {
    result,
    skipped: cursors.length * query.limit,
    back: cursors.length > 0 ? () => setWalked({ subject, cursors: cursors.slice(0, -1) }) : undefined,
    forward: next ? () => setWalked({ subject, cursors: [...cursors, next] }) : undefined,
  };
}
