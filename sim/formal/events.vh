always @* begin
    assert (waited_q <= patience_0);
    assert (!(event_active && event_ended));
    assert (!event_active || event_kind != 0);
    if (event_active && age == 0 && !(&event_duration)) assert (event_start + event_duration == sample_count);

    `LEMMA(comparing_q == (age == 1) && deciding_q == (age == 2));
    `LEMMA(!starts_q || (deciding_q && !active_q));
    `LEMMA(age == 1 || overdue_q == (waited_q == patience_0));
    `LEMMA(age != 2 || saturated_q == (&event_duration));
    if (event_active && age != 0 && !(&event_duration)) `LEMMA(event_start + event_duration + 32'd1 == sample_count);
end
