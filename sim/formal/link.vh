// The telemetry: the framer sends no report that the queue does not hold.

(* hierconn *) wire \framer.sending_report , \reports.spaced ;

always @* if (\reports.spaced && \framer.sending_report ) assert (reports_waiting);
