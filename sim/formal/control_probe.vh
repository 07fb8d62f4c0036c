// Shows two registers to the module above.
wire has_started = started_q, owes = owes_delay_q;
