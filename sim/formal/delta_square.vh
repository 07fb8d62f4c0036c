always @* begin
    assert (position_q <= last_position);
    `LEMMA(stage_q == (5'd1 << age) >> 1);
end
