// The queue of reports, for as long as the core's results are at least 27 clocks apart.

// Clocks since the last result, or 0 from the 27th.
reg [4:0] age = 0;
reg crowded = 0;
// For the module above.
wire spaced = !crowded;

always @(posedge clock) begin
    age <= (out_valid || age != 0) && age != 26 ? age + 1 : 0;
    if (out_valid && age != 0) crowded <= 1;
end

wire [3:0] queued = write_slot_q - read_slot_q;

always @* if (spaced) begin
    if (age == 0) assert (busy == out_valid);
    assert (queued <= 8);
    // Neither a report that waits nor the words that describe the design are overwritten.
    if (queue_write) assert (queued < 8 && write_index_q <= last_index);
    assert (queue_write_address == {write_slot_q[2:0], write_index_q} && queue_read_address == {read_slot_q[2:0], index});

    `LEMMA(age <= 26 && (!due_q || age == 1) && (!copying_q || (age >= 2 && queued < 8)));
    `LEMMA(writing_q == (copying_q && age >= 3) && write_index_q == (writing_q ? age - 3 : 0));
    `LEMMA(asking_q == (copying_q ? 24'd1 << (age - 5'd2) : 24'd0));
end
