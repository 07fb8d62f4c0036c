// For the module above: the lock in the last two clocks, the latest lowest.
wire [1:0] seen = {steady_q, caught_q};
