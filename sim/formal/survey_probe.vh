// Shows two registers to the module above.
wire renews = renewing_q, is_midway = step_q != 0;
