// A board image, at its pins.

reg had_verdict = 0;
always @(posedge clock) had_verdict <= sag || swell;

always @* begin
    // Of three phases, one can sag while another swells.
    if (`PHASES == 1) assert (!(sag && swell));
    if (`PHASES == 3) assert (!(bypass && had_verdict));
    assert (!(permit && (trip || fault)));
    assert (!(bypass && fault));
    `LEMMA(!(measurement_permit && measurement_trip) && (measurement_permit || !measurement_permit_toggle));
    if (`PHASES == 3) `LEMMA(!(measurement_bypass && (sag || swell)));
end
