// The datapath's program counter.

// The clocks of the lead's pass, and of its section for every sample. Both count the idle word.
wire [12:0] lead_shared = before_slots_0 + 2 - idle;
wire [15:0] lead_clocks = lead_shared + slot_ends_0 + 2 - lead_slots_0;
wire [1:0] slot = finished_q[1:0];
wire [12:0] lead_slot = slot == 0 ? lead_slots_0 : slot == 1 ? lead_slots_1 : slot == 2 ? lead_slots_2 : lead_slots_3;
wire [12:0] channel_slot =
    slot == 0 ? channel_slots_0 : slot == 1 ? channel_slots_1 : slot == 2 ? channel_slots_2 : channel_slots_3;

`ifdef CHANNELS
wire [12:0] channel_shared = before_slots_1 + 2 - channel_start;
wire [15:0] channel_clocks = channel_shared + slot_ends_4 + 2 - channel_slots_0;
`else
wire [12:0] channel_shared = 0;
wire [15:0] channel_clocks = 16'h4000;
`endif

// The pass that is running, and how far it has come.
wire leading = age < lead_clocks;
wire [15:0] since_lead = age - lead_clocks;
wire [1:0] turn = leading || since_lead < channel_clocks ? 0 : since_lead < 2 * channel_clocks ? 1 : 2;
wire [15:0] step = leading ? age : since_lead - (turn[0] ? channel_clocks : 0) - (turn[1] ? channel_clocks << 1 : 0);
wire [12:0] shared = leading ? lead_shared : channel_shared;

(* hierconn *) wire \gate.busy ;

// Clocks of the start-up section that are still to come, and of the clearing before it.
wire [15:0] start_up_left = boot_left < idle ? boot_left : idle;
wire [15:0] clearing_left = boot_left - start_up_left;

always @* begin
    // The boot time is for a memory that is awake, and this proof leaves the memory's words free.
    assume (!asleep);
    // Without a bus, it is tied low.
    assume (!retune);
    assert (control_store_address < `PROGRAM_WORDS);
    if (ready) assert (control_store_address == idle);
    assert (channel == turn);

    `LEMMA(started_up_q == (boot_left == 0) && \gate.busy == (age != 0));
    `LEMMA(led_q == !leading && channels_done_q == turn);
    if (step < shared) `LEMMA(address_q == (leading ? idle - start_up_left : channel_start) + step);
    if (step >= shared) `LEMMA(address_q == (leading ? lead_slot : channel_slot) + step - shared);
    `LEMMA(cleared_q == (clearing_left == 0) && (cleared_q || finished_q == last_cleared + 1 - clearing_left));
    `LEMMA(at_branch_q == (step == shared - 1) && at_end_q == (step == (leading ? lead_clocks : channel_clocks) - 1));
end
