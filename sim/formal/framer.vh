// The UART's frames.

(* hierconn *) wire [15:0] \baud.counted ;

wire idle = state_q == Next_Idle;
// For the module above.
wire sending_report = !is_block_q && (!idle || finished_q);

// Bits of this frame so far.
reg [9:0] bits = 0;
reg bit_is_due = 0;

always @(posedge clock) begin
    if (tick_q) bits <= idle ? 0 : bits + 1;
    bit_is_due <= baud_wrap;
end

wire [5:0] words = word_number_q + 6'd4;
wire [3:0] data_bits = bit_number_q - (state_q == Next_Stop);
wire [3:0] in_byte = state_q == Next_Start ? 0 : state_q == Next_Stop ? 9 : 1 + data_bits[2:0];

always @* begin
    assert (tick_q == bit_is_due && baud_advance && !baud_clear);
    if (!idle) assert (bits < `FRAME_BITS);
    if (idle) assert (tx && (bits == 0 || bits == `FRAME_BITS));
    if (finished_q) assert (bits == `FRAME_BITS);

    if (!idle) `LEMMA(bits == 20 * words + 10 * data_bits[3] + in_byte);
    `LEMMA((state_q == Next_Data || bit_number_q[2:0] == 0) && (!idle || bit_number_q == 0));
    `LEMMA((!finished_q || (idle && !tick_q)) && (!tick_q || \baud.counted == 0));
end
