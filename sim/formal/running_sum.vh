// The mean-absolute RMS's running sum equals its window. It follows mean_abs.vh.
//
// The sum starts at zero, gains each magnitude once, and loses only the oldest one in it, bit for bit. The solver picks
// the sample to watch, so what holds for that one holds for all.

(* anyseq *) wire pick;
reg [14:0] entering = 0;
reg [23:0] ledger = 0;
reg [9:0] held = 0;
reg watching = 0;
reg [14:0] watched = 0;
reg [9:0] newer_than_watched = 0;

wire enters = age == 1;
wire leaves = leaving_q[1];
wire watched_leaves = leaves && watching && newer_than_watched == held - 1;

always @(posedge clock) begin
    if (taken) entering <= voltage[15] ? ~voltage[14:0] : voltage[14:0];
    if (enters) begin
        ledger <= ledger + entering;
        held <= held + 1;
        newer_than_watched <= newer_than_watched + 1;
        if (pick) {watching, watched, newer_than_watched} <= {1'b1, entering, 10'd0};
    end else if (leaves) begin
        ledger <= ledger - magnitudes_read_data;
        held <= held - 1;
        if (watched_leaves) watching <= 0;
    end
    if (reset) {ledger, held, watching} <= 0;
end

// From memory_probe.vh.
(* hierconn *) wire [$clog2(`DEPTH) - 1:0] \magnitudes.probe_address = head_q - enters - newer_than_watched;
(* hierconn *) wire [14:0] \magnitudes.probe_data ;

always @* begin
    assert (sum_q == ledger);
    if (leaves) assert (held != 0);
    if (watched_leaves) assert (magnitudes_read_data == watched);
    if (age == 0) assert (count_q == held);

    `LEMMA(held == summed);
    if (enters) `LEMMA(magnitude_q == entering);
    if (watching) `LEMMA(newer_than_watched < held && \magnitudes.probe_data == watched);
end
