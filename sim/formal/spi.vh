// The SPI controller, whatever the converter answers.

(* hierconn *) wire [15:0] \period.counted , \conversion.counted , \conversion.length ;
(* hierconn *) wire [15:0] \half_period.counted , \half_period.length ;

// Clocks since a conversion was due.
reg [15:0] age = 0;
always @(posedge clock) age <= age == `PERIOD - 1 ? 0 : age + 1;

wire [15:0] lead = converts_first ? \conversion.length : 0;
wire [5:0] half_periods = 2 * falls_q - sclk_low_q;

always @* begin
    assert (period_wrap == (age == `PERIOD - 1));
    if (age >= `FRAME) assert (!converting_q && !shifting_q && sclk);
    assert (falls_q <= pulses && stage_q <= last_stage);

    `LEMMA(\period.counted == age && \conversion.counted == (converting_q ? age : 0));
    `LEMMA(!converting_q || (converts_first && !shifting_q));
    `LEMMA(!sclk_low_q || (shifting_q && falls_q != 0));
    if (shifting_q) `LEMMA(age == lead + \half_period.counted + \half_period.length * half_periods);
    if (!shifting_q) `LEMMA(\half_period.counted == 0);
end
