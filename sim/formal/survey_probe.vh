// Shows a register to the module above.
wire renews = renewing_q;
