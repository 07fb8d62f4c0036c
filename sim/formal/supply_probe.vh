// Shows the module above what `bypass` hides during a fault.
wire is_healthy = healthy_q;
