// `fault`, or the timeout, in any clock since the sample before the last one taken.
reg since_last = 0, since_the_one_before = 0;
reg was_alarmed = 0;
reg was_tripped = 0;
reg [3:0] last_cause = 0;

`ifdef TIMEOUT
// Clocks since the last sample, up to the timeout, or zero before the first.
reg [30:0] waited = 0;
wire overdue = waited == `TIMEOUT;
always @(posedge clock) waited <= reset ? 0 : taken ? 1 : waited + (waited != 0 && !overdue);
(* hierconn *) wire [29:0] \timeout_0.counted ;
always @* begin
    `LEMMA(waited <= `TIMEOUT && has_sampled_0_q == (waited != 0) && \timeout_0.counted < `TIMEOUT);
    if (!overdue) `LEMMA(\timeout_0.counted == waited - (waited != 0));
    if (overdue && !since_last) `LEMMA(\timeout_0.counted == `TIMEOUT - 1);
end
`else
wire overdue = 0;
`endif

always @(posedge clock) begin
    was_alarmed <= (fault || overdue) && !reset;
    since_last <= (fault || overdue || since_last) && !taken && !reset;
    since_the_one_before <= (fault || overdue || since_last || (since_the_one_before && !taken)) && !reset;
    was_tripped <= trip && !reset;
    last_cause <= cause_q;
end

always @* begin
    assert (!(permit && trip));
    assert (permit || !permit_toggle);
    // An alarm trips in the next clock, and for all of the next sample.
    assert (faulted == since_the_one_before);
    if (was_alarmed || faulted) assert (trip && !permit);
    if (trip) assert (cause_q != 0 && trip_cause == cause_q[2:0]);
    // The cause stays latched, and only the permit ends a trip.
    if (was_tripped) assert (cause_q == last_cause && (trip || permit));
`ifndef LOADED
    // The delays, in the memory's upper half, are never written, nor is a word while it is read.
    if (timers_write) assert (timers_write_address <= reconnect_slot);
    if (walking_q) assert (timers_read_address[3:0] <= reconnect_slot);
    if (walking_q && timers_write) assert (timers_read_address != timers_write_address);
    // A timer stops at -1.
    if (timers_write) assert (!timers_write_data[27] || &timers_write_data[27:0]);
`endif

`ifndef THREE_PHASES
    // One phase has no cause that its port cannot show.
    assert (!cause_q[3]);
    `LEMMA(!found_q[3] && !threat_q[3]);
`endif

    `LEMMA(walking_q == (age != 0 && age != `LATENCY - 1) && slot_q == (walking_q ? age - 1 : 0));
    `LEMMA(updating_q == (age > 1) && deciding_q == (age == `LATENCY - 1));
    if (updating_q) `LEMMA(updated_slot_q == age - 2);
    `LEMMA(alarmed_q == since_last && (faulted || !since_last));
    if (faulted && age != 0) `LEMMA(found_q != 0);
end
