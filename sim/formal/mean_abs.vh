// Samples in the sum. `count` runs ahead of it while one enters or leaves.
wire [9:0] summed = count_q - stage_q[0] + leaving_q[0] + leaving_q[1];

always @* begin
    // The window and the sample beyond it fit the memory, and the sum of so many fits its register.
    assert (count_q <= longest + 1 && longest + 1 < `DEPTH);
    assert ((longest + 1) * 32767 < 1 << 24);
    if (age == 0) assert (count_q <= longest);

    `LEMMA(stage_q == (9'd1 << age) >> 1);
    `LEMMA(dividing_q == (age > 8) && busy_for_q == (dividing_q ? age - 9 : 0));
    `LEMMA(!too_long_q || ((age == 2 || age == 4) && count_q > 1));
    `LEMMA(!leaving_q[0] || age == 3 || age == 5);
    `LEMMA(!leaving_q[1] || age == 4 || age == 6);
    `LEMMA(age == 0 || count_q != 0);
    `LEMMA(count_q <= longest || age == 1 || (age == 2 && too_long_q));
    `LEMMA(summed <= longest + 1);
end
