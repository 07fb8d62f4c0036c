// The Wishbone adapter. The registers end a request only while it is high.

always @* begin
    assume (!done || request);
    // Each access that ends has one answer, which comes only with CYC and STB and so falls with either.
    assert ((wb_ack || wb_err) == done && !(wb_ack && wb_err));
    if (wb_ack || wb_err) assert (wb_cyc && wb_stb);
end
