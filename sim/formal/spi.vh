// The SPI controller, whatever the converter answers. TURN is the clocks from one phase's conversion to the next's.

(* hierconn *) wire [15:0] \period.counted , \turn.counted , \conversion.counted , \conversion.length ;
(* hierconn *) wire [15:0] \half_period.counted , \half_period.length ;

// Clocks since a conversion of the first phase was due.
reg [15:0] period_age = 0;
// The first period has no conversion.
reg begun = 0;

always @(posedge clock) begin
    if (!hold) period_age <= period_age == `PERIOD - 1 ? 0 : period_age + 1;
    if (period_age == `PERIOD - 1) begun <= 1;
end

wire [1:0] turns_past = `TURN == 0 ? 0 : period_age >= 2 * `TURN ? 2 : period_age >= `TURN;
// Clocks since a conversion of any phase was due.
wire [15:0] age = period_age - `TURN * turns_past;
wire [15:0] lead = converts_first ? \conversion.length : 0;
wire [5:0] half_periods = 2 * falls_q - sclk_low_q;

always @* begin
    if (begun || period_age != 0) assume (!hold);

    assert (converting_q == (begun && age < lead));
    assert (shifting_q == (begun && age >= lead && age < `FRAME));
    if (!shifting_q) assert (sclk);
    assert (falls_q <= pulses && stage_q <= last_stage);
    assert (turns_left_q == (begun ? later_turns - turns_past : 0));

    `LEMMA(\period.counted == period_age && \conversion.counted == (converting_q ? age : 0));
    `LEMMA(\turn.counted == (turns_left_q != 0 ? age : 0));
    `LEMMA(!sclk_low_q || falls_q != 0);
    if (shifting_q) `LEMMA(age == lead + \half_period.counted + \half_period.length * half_periods);
    if (!shifting_q) `LEMMA(\half_period.counted == 0);
end
