// `fault` at the last sample taken.
reg faulted = 0;
wire saw_fault = faulted;
reg was_tripped = 0;
reg [2:0] last_cause = 0;

always @(posedge clock) begin
    if (taken) faulted <= fault;
    if (reset) faulted <= 0;
    was_tripped <= trip && !reset;
    last_cause <= trip_cause;
end

always @* begin
    assert (!(permit && trip));
    if (faulted && age == 0) assert (trip && !permit);
    if (trip) assert (trip_cause != 0);
    // The cause stays latched, and only the permit ends a trip.
    if (was_tripped) assert (trip_cause == last_cause && (trip || permit));
    // The delays, in the memory's upper half, are never written, nor is a word while it is read.
    if (timers_write) assert (timers_write_address <= reconnect_slot);
    if (walking_q) assert (timers_read_address[3:0] <= reconnect_slot);
    if (walking_q && timers_write) assert (timers_read_address != timers_write_address);
    // A timer stops at -1.
    if (timers_write) assert (!timers_write_data[27] || &timers_write_data);

    `LEMMA(walking_q == (age != 0 && age != `LATENCY - 1) && slot_q == (walking_q ? age - 1 : 0));
    `LEMMA(updating_q == (age > 1) && deciding_q == (age == `LATENCY - 1));
    if (updating_q) `LEMMA(updated_slot_q == age - 2);
    if (faulted && age != 0) `LEMMA(found_q != 0);
end
