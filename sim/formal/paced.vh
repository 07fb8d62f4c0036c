// The controller of a converter that paces the samples, whatever DRDY and the data line do.

(* hierconn *) wire [15:0] \clkin_period.counted , \clkin_first_half.counted ;
(* hierconn *) wire [15:0] \half_period.counted , \half_period.length ;

reg started = 0, ticking = 0, has_been_valid = 0;
// Clocks since CLKIN was due to rise, since the select fell, and since `valid`.
reg [15:0] clkin_age = 0, frame_age = 0, valid_age = 0;

always @(posedge clock) begin
    started <= started || !hold;
    if (!hold) clkin_age <= clkin_age == `CLKIN - 1 ? 0 : clkin_age + 1;
    if (clkin_age == `CLKIN - 1) ticking <= 1;
    frame_age <= cs ? 0 : frame_age + 1;
    has_been_valid <= has_been_valid || valid;
    valid_age <= valid ? 1 : valid_age + (valid_age < `PERIOD);
end

wire [15:0] handover = frame_end + 1;
wire [8:0] half_periods = 2 * (24 * word_q + position_q) + sclk_high_q;
// The fewest clocks until a handover that can be valid. A punctual DRDY brings one forward by up to 7.
wire [15:0] to_valid = framed_q ? (punctual_q ? handover - time_q : `PERIOD + handover - time_q - 7)
    : time_q < frame_start ? `FRAME + 1 : time_q <= handover ? handover - time_q : `PERIOD - time_q + `FRAME + 1;

always @* begin
    if (started) assume (!hold);

    assert (clkin == (ticking && clkin_age < `CLKIN / 2));
    if (cs) assert (!sclk && (frame_age == 0 || frame_age == `FRAME));
    if (!cs) assert (frame_age < `FRAME && sync_reset);
    if (valid) assert (cs && (!has_been_valid || valid_age >= `PERIOD - 7));
    if (!misframed) assert (stage_q == running_stage && framed_q && punctual_q && crc_q == 0 && !was_reset_q);

    `LEMMA(\clkin_period.counted == clkin_age && \clkin_first_half.counted == (clkin_high_q ? clkin_age : 0));
    `LEMMA(started || (clkin_age == 0 && !ticking && time_q == 0 && stage_q == 0 && !has_been_valid));
    `LEMMA(time_q < `PERIOD && stage_q <= running_stage && valid_age <= `PERIOD);
    `LEMMA(handing_over_q == (time_q == handover) && selected_q == (framed_q && !handing_over_q));
    `LEMMA(framed_q || !punctual_q);
    if (framed_q) `LEMMA(time_q == frame_start + frame_age && time_q <= handover);
    if (framed_q) `LEMMA(stage_q == writing_stage || stage_q > synchronising_stage);
    if (!framed_q) `LEMMA(frame_age == 0);
    if (stage_q == writing_stage) `LEMMA(released_q);
    if (stage_q == waking_stage && time_q <= handover) `LEMMA(released_q);
    if (stage_q == waking_stage && !released_q) `LEMMA(ticking && time_q <= handover + 1 + (clkin_age + `CLKIN - `CLKIN / 2) % `CLKIN);
    if (stage_q != 0) `LEMMA(ticking);
    if (!ticking) `LEMMA(time_q == clkin_age);
    if (selected_q) `LEMMA(frame_age == \half_period.counted + \half_period.length * half_periods && word_q <= words);
    if (!selected_q) `LEMMA(\half_period.counted == 0 && position_q == 0);
    `LEMMA(position_q <= last_position);
    if (has_been_valid) `LEMMA(valid_age + to_valid >= `PERIOD - 7);
end
