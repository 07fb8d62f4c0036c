// An extra read port, which the properties of the module above reach by name.
wire [$clog2(`DEPTH) - 1:0] probe_address;
wire [$bits(read_data) - 1:0] probe_data = memory[probe_address];
