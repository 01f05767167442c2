-- Has wrk post each document of a folder in turn.
local requests, turn = {}, 0

function init(args)
  for i = 1, tonumber(args[2]) do
    local file = assert(io.open(string.format("%s/%05d.json", args[1], i - 1)))
    requests[i] = wrk.format("POST", nil, {["Content-Type"] = "application/json"}, file:read("*a"))
    file:close()
  end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format("result %f %f %f %d", summary.requests / summary.duration * 1e6,
    latency:percentile(50) / 1000, latency:percentile(99) / 1000,
    errors.connect + errors.read + errors.write + errors.status + errors.timeout))
end
