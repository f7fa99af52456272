export const NOW = `local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

/** The records of a kind are also in a sorted set by the time that each ends, so that counting them needs no scan. */
const writeRecord = (firstField: number) => `redis.call('HSET', KEYS[1], unpack(ARGV, ${firstField}))
redis.call('PEXPIRE', KEYS[1], ARGV[1])
redis.call('ZADD', KEYS[2], now + ARGV[1], KEYS[1])`;

const createRecord = (firstField: number) => `redis.call('DEL', KEYS[1])
${writeRecord(firstField)}
local ended = redis.call('ZRANGEBYSCORE', KEYS[2], '-inf', now, 'LIMIT', 0, 8)
if #ended > 0 then redis.call('ZREM', KEYS[2], unpack(ended)) end`;

const ADD_MEMBER = `local function addMember(set, member, lifetime)
  redis.call('ZREMRANGEBYSCORE', set, '-inf', now)
  local ends = math.max(now + lifetime, tonumber(redis.call('ZSCORE', set, member) or 0))
  redis.call('ZADD', set, ends, member)
  if redis.call('PTTL', set) < tonumber(lifetime) then redis.call('PEXPIRE', set, lifetime) end
end`;

const CLAIM = `local holder = redis.call('SET', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[2]) and ARGV[1] or redis.call('GET', KEYS[1])`;

/** An entry is void if it is from an earlier era than the server's. One that has no era is good in all. */
const READ_PARKED = `local value, size, taker, era = unpack(redis.call('HMGET', KEYS[1], 'value', 'size', 'taker', 'era'))
if not value or (era and era ~= (redis.call('HGET', KEYS[2], 'era') or '0')) then return false end`;

/**
 * A pool is a sorted set of "size:key" by the time that each ends, and a counter of the bytes in it. Dropping an entry
 * touches a key that the script was not given, which Sentinel allows and Redis Cluster does not.
 */
export const SCRIPTS = {
  createRecord: `${NOW}
    ${createRecord(2)}`,
  /** The keys are the record, its index, the sets and the records to read. */
  createListed: `${NOW}
    ${ADD_MEMBER}
    local lastSet, member, listedFor, field = 2 + ARGV[2], ARGV[3], ARGV[4], ARGV[5]
    for at = 3, lastSet do addMember(KEYS[at], member, listedFor) end
    ${createRecord(6)}
    local read = {}
    for at = lastSet + 1, #KEYS do read[#read + 1] = redis.call('HGET', KEYS[at], field) end
    return read`,
  updateRecord: `if redis.call('EXISTS', KEYS[1]) == 0 then return 0 end
    ${NOW}
    ${writeRecord(2)}
    return 1`,
  countRecords: `${NOW}
    return redis.call('ZCOUNT', KEYS[1], now + 1, '+inf')`,
  remove: `redis.call('DEL', KEYS[1])
    redis.call('ZREM', KEYS[2], KEYS[1])`,
  addField: `if redis.call('EXISTS', KEYS[1]) == 0 then return false end
    redis.call('HSETNX', KEYS[1], ARGV[1], ARGV[2])
    return redis.call('HGET', KEYS[1], ARGV[1])`,
  claim: `${CLAIM}
    return holder`,
  claimDated: `${CLAIM}
    return { holder, redis.call('HGET', KEYS[2], 'since') }`,
  increment: `local count = redis.call('INCR', KEYS[1])
    if count == 1 then redis.call('PEXPIRE', KEYS[1], ARGV[1]) end
    return count`,
  addMember: `${NOW}
    ${ADD_MEMBER}
    addMember(KEYS[1], ARGV[1], ARGV[2])`,
  park: `${NOW}
    local entry, index, counter = KEYS[1], KEYS[2], KEYS[3]
    local size, quota, lifetime = tonumber(ARGV[2]), tonumber(ARGV[3]), tonumber(ARGV[4])
    if redis.call('EXISTS', entry) == 1 then return end
    local bytes, swept = tonumber(redis.call('GET', counter) or 0), 0
    while true do
      local oldest = redis.call('ZRANGE', index, 0, 0, 'WITHSCORES')
      if #oldest == 0 then bytes = 0 break end
      if bytes + size <= quota and (swept >= 8 or tonumber(oldest[2]) > now) then break end
      local oldSize, oldKey = string.match(oldest[1], '^(%d+):(.*)$')
      redis.call('DEL', oldKey)
      redis.call('ZREM', index, oldest[1])
      bytes, swept = bytes - tonumber(oldSize), swept + 1
    end
    redis.call('HSET', entry, 'value', ARGV[1], 'size', size)
    if ARGV[5] == 'once' then redis.call('HSET', entry, 'era', redis.call('HGET', KEYS[4], 'era') or '0') end
    redis.call('PEXPIRE', entry, lifetime)
    redis.call('SET', counter, bytes + size * redis.call('ZADD', index, now + lifetime, size .. ':' .. entry))`,
  peek: `${READ_PARKED}
    return not taker and value`,
  take: `${NOW}
    ${READ_PARKED}
    if taker and taker ~= ARGV[1] then return false end
    redis.call('HSET', KEYS[1], 'taker', ARGV[1])
    redis.call('PEXPIRE', KEYS[1], ARGV[2])
    redis.call('ZADD', KEYS[3], 'XX', now + ARGV[2], size .. ':' .. KEYS[1])
    return value`,
};

export type ScriptName = keyof typeof SCRIPTS;
