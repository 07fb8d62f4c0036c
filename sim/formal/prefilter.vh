always @* begin
    assert (position_q <= last_position);
    `LEMMA(step_q == (age == 23 ? 0 : age) && summed_q == (age == 22) && finishing_q == (age == 23));
end
