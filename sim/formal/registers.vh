// The registers, whatever the bus and the core do.

(* hierconn *) wire [7:0] \housekeeper.steps_address ;
(* hierconn *) wire [7:0] \housekeeper.commit_starts , \housekeeper.copy_starts ;
(* hierconn *) wire \control.has_started , \control.owes ;
wire [7:0] step = \housekeeper.steps_address ;
wire started = \control.has_started ;
wire [4:0] stage = access_stage;
wire is_lockable = ram_write_address[8:6] == 1 && ram_write_address[5:0] >= `FIRST_LOCKABLE;

// Clocks for which a request has waited, but for those in which the core is starting up or retuning.
reg [8:0] waited = 0;
wire waits_for_core = control_has_work && !housekeeper_busy && stage == 0 && (core_reset || !core_ready);
reg was_locked = 0, was_sixty = 0, tripped = 0;

always @(posedge clock) begin
    waited <= request && !done && !reset ? waited + !waits_for_core : 0;
    was_locked <= control_locked && !reset;
    was_sixty <= sixty;
    tripped <= (tripped || live[3] || is_normal) && !live[4] && !reset;
end

always @* begin
    // Every access ends.
    assert (waited <= `WORDS + 5);
    assert (done == (ending && request && !reset));
    // The lock stays, and holds the settings, the grid and the running core.
    if (was_locked) assert (control_locked && sixty == was_sixty && core_reset == reset);
    if (control_locked && ram_write) assert (!is_lockable);
    // A setting reaches the core only in a commit, and nothing does while it may take a sample.
    if (setting_index != 0) assert (!ready);
    if (setting_index != 0 && setting_index[5:1] != 7) assert (control_committing || control_restoring);
    // From a trip or a normal grid until the permit, the delay that is owed is neither written nor renewed.
    assert (setting_index != `OWED_DELAY);
    if (tripped && !live[4]) assert (setting_index != 15);

    `LEMMA(\control.owes == tripped);
    if (control_delays_only) `LEMMA(control_committing && started);
    `LEMMA((stage & (stage - 1)) == 0);
    `LEMMA(housekeeper_busy == (step != 0) && step < `WORDS && housekeeper_last == (step == `WORDS - 1));
    if (housekeeper_busy) `LEMMA(stage == 0 && control_has_work && (core_reset == reset));
    if (control_restoring) `LEMMA(!started && !control_locked && stage == 0);
    if (!started && !control_restoring) `LEMMA(control_committing && stage == 0);
    if (core_reset && !reset) `LEMMA(!started);
    if (housekeeper_busy && (step < \housekeeper.commit_starts || housekeeper_store == 1)) `LEMMA(control_restoring);
    if (housekeeper_busy && step < \housekeeper.copy_starts ) `LEMMA(control_committing || control_restoring);
    if (stage != 0) `LEMMA(waited <= `WORDS + (stage[4] ? 5 : stage[3] ? 4 : stage[2] ? 3 : stage[1] ? 2 : 1));
    if (housekeeper_busy) `LEMMA(waited <= step);
    if (stage == 0 && !housekeeper_busy) `LEMMA(waited <= (control_has_work ? 0 : `WORDS));
end
