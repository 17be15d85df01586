-- Arguments: a file of paths, one on each line, and the status that each must get.
local requests, threads = {}, {}
unexpected = 0

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  for path in io.lines(args[1]) do
    table.insert(requests, wrk.format("GET", path))
  end
  expected = tonumber(args[2])
  math.randomseed(os.time())
end

function request()
  return requests[math.random(#requests)]
end

function response(status)
  if status ~= expected then unexpected = unexpected + 1 end
end

function done(summary, latency)
  local errors = summary.errors
  local failures = errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do failures = failures + thread:get("unexpected") end
  io.write(string.format('{"requests":%d,"rate":%f,"p50":%f,"p95":%f,"p99":%f,"failures":%d}\n',
    summary.requests, summary.requests / summary.duration * 1e6,
    latency:percentile(50) / 1000, latency:percentile(95) / 1000, latency:percentile(99) / 1000, failures))
end
