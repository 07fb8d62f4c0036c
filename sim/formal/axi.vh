// The AXI4-Lite adapter. The registers end a request only while it is high, and only one of the kind that it asked for.

wire write_waits = s_axi_awvalid && s_axi_wvalid && !s_axi_bvalid;
wire read_waits = s_axi_arvalid && !s_axi_rvalid;
reg write_stalled = 0, read_stalled = 0, wrote = 0, read = 0;
reg [35:0] answers = 0;

always @(posedge clock) begin
    write_stalled <= s_axi_bvalid && !s_axi_bready && !reset;
    read_stalled <= s_axi_rvalid && !s_axi_rready && !reset;
    wrote <= s_axi_awready && s_axi_wready && !reset;
    read <= s_axi_arready && !reset;
    answers <= {s_axi_bresp, s_axi_rresp, s_axi_rdata};
end

always @* begin
    assume (!done || (writing ? write_waits : read_waits));
    // A master holds VALID until READY, so only a reset keeps an access that is ending from being done.
    assume (done == (ending && !reset));
    // Whatever waits is asked for, and if both do, the kind that did not come last.
    assert (request == (write_waits || read_waits));
    if (request) assert (write == (write_waits && !(read_waits && writing)));
    // There is an answer to each access and to nothing else, and it stands until it is taken.
    assert (s_axi_bvalid == (wrote || write_stalled) && s_axi_rvalid == (read || read_stalled));
    if (write_stalled) assert (s_axi_bresp == answers[35:34]);
    if (read_stalled) assert ({s_axi_rresp, s_axi_rdata} == answers[33:0]);
end
