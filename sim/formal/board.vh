// A board image, at its pins.
always @* begin
    assert (!(sag && swell));
    assert (!(permit && (trip || fault)));
    `LEMMA(!(measurement_permit && measurement_trip));
end
