always @* begin
    // The countdown of `clipped` never passes zero.
    assert (hold_left_q <= hold);
    `LEMMA(stage_q == (4'd1 << age) >> 1);
end
