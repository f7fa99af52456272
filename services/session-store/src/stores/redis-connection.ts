import type { Redis, RedisOptions } from 'ioredis';

export const PREFIX = 'entente:';

export interface RedisAccess {
  /** PEM. It replaces the system's authorities. */
  ca?: string;
  sentinels?: { host: string; port: number }[];
  sentinelPassword?: string;
}

const SENTINEL_TIMEOUT_MS = 2000;

type Connection = Pick<RedisOptions, 'tls' | 'name' | 'connectTimeout' | 'reconnectOnError'> &
  Pick<
    RedisOptions,
    'enableTLSForSentinelMode' | 'failoverDetector' | Extract<keyof RedisOptions, `sentinel${string}`>
  >;

/** What the URL cannot say. With Sentinels, its host is the master's name, and its scheme holds for them too. */
export function connectionTo(url: string, { ca, sentinels, sentinelPassword }: RedisAccess): Connection {
  const { protocol, hostname } = new URL(url);
  const tls = protocol === 'rediss:' ? { ca } : undefined;
  // After a failover, the old master keeps its connections and refuses their writes.
  const reconnectOnError = ({ message }: Error) => message.includes('READONLY');
  if (!sentinels) return { tls, reconnectOnError };
  return {
    ...{ tls, reconnectOnError, sentinels, sentinelPassword },
    name: hostname,
    sentinelTLS: tls,
    enableTLSForSentinelMode: tls !== undefined,
    failoverDetector: true,
    connectTimeout: SENTINEL_TIMEOUT_MS,
    sentinelCommandTimeout: SENTINEL_TIMEOUT_MS,
    sentinelRetryStrategy: () => 250,
    sentinelReconnectStrategy: () => 1000,
  };
}

/** Runs one of the scripts that the connection was made with. */
export function runScript<Reply>(
  redis: Redis,
  name: string,
  keys: string[],
  values: (string | number)[],
): Promise<Reply> {
  const scripts = redis as unknown as Record<string, ((...words: unknown[]) => Promise<Reply>) | undefined>;
  const words = [keys.length, ...keys.map((key) => PREFIX + key), ...values];
  return scripts[name]?.(...words) ?? Promise.reject(new Error(`No script ${name}`));
}
