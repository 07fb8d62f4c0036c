// Shows the gate's state to the module above it, where `ready` hides it during the boot time.
wire busy = busy_q;
