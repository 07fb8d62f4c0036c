// What every block promises at its control ports, whatever its inputs do.
//
// A file of properties is pasted into the module that it is about. `assert` states a promise. `LEMMA states a fact about
// the insides that the induction needs; it is proven too, but left out when a broken design must break a promise.

// Clocks since the sample in work was taken, or 0.
reg [15:0] age = 0;
reg [15:0] boot_left = `BOOT;
reg finished = 0;
reg came_early = 0;
wire taken = in_valid && ready;
// For the module above. A register that is reached by name from there would lose its initial value.
wire [15:0] in_work = age;
wire [15:0] booting = boot_left;
wire lost = overrun;

always @(posedge clock) begin
    age <= (taken || age != 0) && age != `LATENCY - 1 ? age + 1 : 0;
    boot_left <= boot_left - (boot_left != 0);
    finished <= age == `LATENCY - 1;
    came_early <= came_early || (in_valid && !ready);
    if (reset) begin
        age <= 0;
        boot_left <= `BOOT;
        finished <= 0;
        came_early <= 0;
    end
end

always @* begin
    assert (ready == (age == 0 && boot_left == 0));
    assert (overrun == came_early);
`ifdef DECIMATES
    assert (!out_valid || finished);
`else
    assert (out_valid == finished);
`endif
    `LEMMA(age < `LATENCY && boot_left <= `BOOT && (age == 0 || boot_left == 0));
end
