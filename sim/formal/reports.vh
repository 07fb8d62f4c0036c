// The queue of `SLOTS reports, whose readings are two halves of `HALF words, for as long as the core's results are further
// apart than a copy takes.

localparam COPIED = 2 * `HALF + 2;

// Clocks since the last result, or 0 once a copy would be over.
reg [5:0] age = 0;
reg crowded = 0;
// For the module above.
wire spaced = !crowded;

always @(posedge clock) begin
    age <= (out_valid || age != 0) && age != COPIED ? age + 1 : 0;
    if (out_valid && age != 0) crowded <= 1;
end

wire [2:0] newest = write_slot_q[2:0], oldest = read_slot_q[2:0];
wire [4:0] queued = (write_slot_q[3] != read_slot_q[3] ? `SLOTS : 0) + newest - oldest;
wire [5:0] written = age - 6'd3;

always @* if (spaced) begin
    if (age == 0) assert (busy == out_valid);
    assert (queued <= `SLOTS);
    // The core's outputs are held from a result until the second half is loaded, and only for a report that is queued.
    assert (stall == (out_valid || (due_q && queued < `SLOTS) || (copying_q && age < `HALF + 2)));
    assert (wanted == (copying_q && (age == 2 || age == `HALF + 2)));
    // Neither a report that waits nor the words that describe the design are overwritten.
    if (queue_write) assert (queued < `SLOTS && newest < `SLOTS && write_index_q <= last_index);
    assert (queue_write_address % (8 * `SLOT_WORDS) == newest * `SLOT_WORDS + write_index_q);
    assert (part < `PARTS);
    assert (queue_read_address % (8 * `SLOT_WORDS) == (part == 2 ? `SLOTS * `SLOT_WORDS : oldest * `SLOT_WORDS + 32 * part) + index);

    `LEMMA(newest < `SLOTS && oldest < `SLOTS && (part == 0 || waiting));
    `LEMMA(age <= COPIED && (!due_q || age == 1) && (!copying_q || (age >= 2 && queued < `SLOTS)));
    `LEMMA(writing_q == (copying_q && age >= 3) && holding_q == (copying_q && age < `HALF + 2));
    `LEMMA(write_index_q == (!writing_q ? 0 : written < `HALF ? written : written - `HALF + second_half));
end
