// The pins of an image whose clock comes from a PLL.

(* hierconn *) wire [1:0] \lock_0.seen ;

// The lock in the last three clocks, the latest lowest.
reg [2:0] was_locked = 0;
always @(posedge clock) was_locked <= {was_locked[1:0], clock_locked_0};

always @* begin
    if (!was_locked[2]) assert (!permit && !bypass);
    `LEMMA(\lock_0.seen == was_locked[1:0]);
end
