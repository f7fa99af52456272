import { NOW } from './redis-scripts.js';

/**
 * A hash. `run` is the server that the data was last used on, and `checked` the last one that was brought up to date.
 * `since` dates the last possible loss, `era` counts the changes of server, and `endings` the sessions that were ended.
 * `beats` rises with each check-in, and starts from the clock, so it is lower only in an older copy of the data.
 */
export const MEMORY = 'memory';
/** The replicas of the session store, by when each last checked in. */
export const WITNESSES = 'witnesses';

const WITNESS_LIFETIME_MS = 10_000;
/** How long a new server is kept closed for a replica that may have died with the old one. */
const WITNESS_WAIT_MS = 5000;
const RECOVERY_LIFETIME_MS = 3600_000;
const SESSIONS_AT_ONCE = 1000;
/** Emptying Redis counts as more endings than any replica can redo, so a copy from before it brings no session back. */
const ENDINGS_OF_EMPTYING = 1_000_000;

export type Standing = 'unchanged' | 'redo-first' | 'waiting' | 'ending-sessions' | 'sessions-kept' | 'sessions-ended';

/** A full Redis lets a script go on writing once it has begun with a removal. */
const EVEN_IF_FULL = `redis.call('HDEL', KEYS[1], '')`;

export const CONTINUITY_SCRIPTS = {
  /** Gives the ender that stands, and this ending's number. */
  endSession: `if redis.call('EXISTS', KEYS[1]) == 0 then return false end
    redis.call('HSETNX', KEYS[1], 'ending', ARGV[1])
    return { redis.call('HGET', KEYS[1], 'ending'), redis.call('HINCRBY', KEYS[2], 'endings', 1) }`,
  /** Takes the number, key and ender of each ending, and notes the numbers that this server had not reached. */
  redoEndings: `${EVEN_IF_FULL}
    local reached = tonumber(redis.call('HGET', KEYS[1], 'endings') or 0)
    for at = 1, #ARGV, 3 do
      if redis.call('EXISTS', ARGV[at + 1]) == 1 then redis.call('HSETNX', ARGV[at + 1], 'ending', ARGV[at + 2]) end
      if tonumber(ARGV[at]) > reached then redis.call('SADD', KEYS[2], ARGV[at]) end
    end
    redis.call('PEXPIRE', KEYS[2], ${RECOVERY_LIFETIME_MS})`,
  /** Gives the standing, and for a server that is open, `since`, `endings`, `beats` and the witnesses. */
  checkIn: `${NOW}
    local memory, witnesses, recovery, redone, sessions = unpack(KEYS)
    local run, date, witness, highest = ARGV[1], ARGV[2], ARGV[3], tonumber(ARGV[4])
    local beatsSeen, hasRedone = tonumber(ARGV[5]), ARGV[6] == '1'
    ${EVEN_IF_FULL}
    redis.call('ZADD', witnesses, now, witness)
    local lastRun, checked, since, endings, beats =
      unpack(redis.call('HMGET', memory, 'run', 'checked', 'since', 'endings', 'beats'))
    endings, beats = tonumber(endings or 0), tonumber(beats or now)
    if lastRun and beatsSeen > 0 and (beats < beatsSeen or endings < highest) then
      checked = 'none'
      redis.call('HSET', memory, 'checked', checked)
    end
    local standing = 'unchanged'

    if not lastRun then
      since, highest = date, highest + ${ENDINGS_OF_EMPTYING}
    elseif (checked or lastRun) ~= run then
      if not hasRedone then return { 'redo-first' } end
      highest = math.max(highest, tonumber(redis.call('HGET', recovery, 'highest') or 0))
      redis.call('HSET', recovery, 'highest', highest, witness, 'here')
      redis.call('HSETNX', recovery, 'began', now)
      redis.call('PEXPIRE', recovery, ${RECOVERY_LIFETIME_MS})
      for at = 7, #ARGV do redis.call('ZADD', witnesses, 'NX', 0, ARGV[at]) end
      for _, other in ipairs(redis.call('ZRANGE', witnesses, 0, -1)) do
        if redis.call('HEXISTS', recovery, other) == 0 then
          if now < redis.call('HGET', recovery, 'began') + ${WITNESS_WAIT_MS} then return { 'waiting' } end
          redis.call('ZREM', witnesses, other)
        end
      end

      standing = 'sessions-kept'
      if endings + redis.call('SCARD', redone) < highest then
        local some = redis.call('ZRANGE', sessions, 0, ${SESSIONS_AT_ONCE - 1})
        if #some > 0 then
          redis.call('DEL', unpack(some))
          redis.call('ZREM', sessions, unpack(some))
          return { 'ending-sessions' }
        end
        standing = 'sessions-ended'
      end
      since, beats = date, math.max(beats, now)
      redis.call('HINCRBY', memory, 'era', 1)
      redis.call('DEL', recovery, redone)
    end

    endings, beats = math.max(endings, highest), math.max(beats, beatsSeen) + 1
    redis.call('HSET', memory, 'run', run, 'checked', run, 'since', since, 'endings', endings, 'beats', beats)
    redis.call('ZREMRANGEBYSCORE', witnesses, '-inf', now - ${WITNESS_LIFETIME_MS})
    return { standing, since, endings, beats, redis.call('ZRANGE', witnesses, 0, -1) }`,
};
