// The counter behind every period on a board.

// For the module above.
wire [15:0] counted = count_q;
wire [15:0] length = last + 1;

always @* begin
    assert (count_q <= last);
    assert (wrap == (advance && count_q == last));
end
