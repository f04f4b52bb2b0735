// Stored format, version 1 (docs/reference/stored-formats.md): a value is `done`, or `claimed:` and the owner's token.
// Each script gets milliseconds as ARGV[1]. Expiry is on the server's clock.

/**
 * Claims for several deliveries in turn, each all or nothing. Each has two more arguments: its claim value,
 * and how many of the keys are its own. For each, the answer is `busy`, or a letter a key: `c` for claimed
 * and `d` for done.
 */
export const CLAIM = `
local function claim(mine, first, last)
  local states = {}
  for i = first, last do
    local value = redis.call('GET', KEYS[i])
    if value == 'done' then states[#states + 1] = 'd'
    elseif not value or value == mine then states[#states + 1] = 'c'
    else return 'busy' end
  end
  for i, state in ipairs(states) do
    if state == 'c' then redis.call('SET', KEYS[first + i - 1], mine, 'PX', ARGV[1]) end
  end
  return table.concat(states)
end
local answers, taken = {}, 0
for i = 2, #ARGV, 2 do
  answers[i / 2] = claim(ARGV[i], taken + 1, taken + ARGV[i + 1])
  taken = taken + ARGV[i + 1]
end
return table.concat(answers, ' ')`;

export const COMMIT = `
for _, key in ipairs(KEYS) do redis.call('SET', key, 'done', 'PX', ARGV[1]) end`;

// These two get the claim value as ARGV[2].

export const RENEW = `
for _, key in ipairs(KEYS) do
  if redis.call('GET', key) == ARGV[2] then redis.call('PEXPIRE', key, ARGV[1]) end
end`;

export const RELEASE = `
for _, key in ipairs(KEYS) do
  if redis.call('GET', key) == ARGV[2] then redis.call('DEL', key) end
end`;
