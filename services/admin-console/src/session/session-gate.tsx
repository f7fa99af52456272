import { useQuery } from '@tanstack/react-query';
import { Activity, type ReactNode, useState } from 'react';
import type { AdminCaller } from '#admin-api';
import { call } from '../api/client.js';
import { sessionKey } from '../api/credentials.js';
import { isSignedOut, SESSION_KEY } from '../api/hooks.js';
import { Loading } from '../layout/states.js';
import { CallerContext } from './caller.js';
import { Login } from './login.js';

async function findCaller(): Promise<AdminCaller | null> {
  try {
    return sessionKey.read() ? await call('GET /api/v1/login', {}) : null;
  } catch (error) {
    if (isSignedOut(error)) return null;
    throw error;
  }
}

/** When a session ends, the page waits hidden behind the login, with its draft, for the same administrator. */
export function SessionGate({ children }: { children: ReactNode }) {
  const { data: caller, error, isPending } = useQuery({ queryKey: SESSION_KEY, queryFn: findCaller });
  const [last, setLast] = useState<AdminCaller>();
  if (caller && caller !== last) setLast(caller);
  if (isPending) return <Loading />;
  return (
    <>
      {!caller && <Login ended={last?.name} error={error} />}
      {last && (
        <Activity key={last.name} mode={caller ? 'visible' : 'hidden'}>
          <CallerContext value={last}>{children}</CallerContext>
        </Activity>
      )}
    </>
  );
}
