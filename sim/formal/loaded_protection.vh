// The protection inside a bus, with any settings at any time between samples. It follows `protection.vh`.

wire [5:0] owed_timer = reconnect_slot - 1;
wire surveying = survey_0_reading_memory || survey_0_renew;
reg [5:0] shown = 0;
// The word before the one that the memory shows was the owed delay's timer, and it had run out.
reg owed_ran_out = 0, could_permit = 0, had_permit = 0, may_renew = 0;
(* hierconn *) wire \survey_0.renews , \survey_0.is_midway ;

always @(posedge clock) begin
    shown <= timers_read_address;
    owed_ran_out <= shown[3:0] == owed_timer && timers_read_data[27];
    could_permit <= deciding_q && owed_ran_out && timers_read_data[27];
    had_permit <= permit;
    if (setting_index_0[5:1] == 7) may_renew <= setting_index_0[0];
end

always @* begin
    // What `registers.vh` proves, and that the work between samples outlasts the survey.
    assume (setting_index_0 != owed_delay);
    if (setting_index_0 != 0 || surveying) assume (age == 0 && !in_valid);
    if (surveying) assume (setting_index_0 == 0);

    // Only a sample's decision raises the permit, and only when both reconnect timers have run out.
    if (permit && !had_permit) assert (could_permit);
    // The owed delay changes only by a renewal, and no timer but by one sample, from itself or from its delay.
    if (timers_write && timers_write_address == owed_delay) assert (may_renew);
    if (timers_write && timers_write_address < 16) begin
        assert (age != 0 && shown[3:0] == timers_write_address && !shown[5]);
        assert (timers_write_data == timers_read_data - 29'd1);
    end

    `LEMMA(\survey_0.renews == may_renew && (may_renew || !survey_0_renew));
    `LEMMA(!\survey_0.is_midway || survey_0_reading_memory);
    if (updating_q) `LEMMA(shown[3:0] == updated_slot_q && !shown[5]);
    if (deciding_q && last_expired_q) `LEMMA(owed_ran_out);
end
