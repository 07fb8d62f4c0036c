// The SPI controller, whatever the converter answers.

(* hierconn *) wire [15:0] \period.counted , \conversion.counted , \conversion.length ;
(* hierconn *) wire [15:0] \half_period.counted , \half_period.length ;

// Clocks since a conversion was due.
reg [15:0] age = 0;
// The first period has no conversion.
reg begun = 0;

always @(posedge clock) begin
    age <= age == `PERIOD - 1 ? 0 : age + 1;
    if (age == `PERIOD - 1) begun <= 1;
end

wire [15:0] lead = converts_first ? \conversion.length : 0;
wire [5:0] half_periods = 2 * falls_q - sclk_low_q;

always @* begin
    assert (converting_q == (begun && age < lead));
    assert (shifting_q == (begun && age >= lead && age < `FRAME));
    if (!shifting_q) assert (sclk);
    assert (falls_q <= pulses && stage_q <= last_stage);

    `LEMMA(\period.counted == age && \conversion.counted == (converting_q ? age : 0));
    `LEMMA(!sclk_low_q || falls_q != 0);
    if (shifting_q) `LEMMA(age == lead + \half_period.counted + \half_period.length * half_periods);
    if (!shifting_q) `LEMMA(\half_period.counted == 0);
end
