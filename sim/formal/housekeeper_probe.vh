// Shows where the program's parts start to the module above.
wire [7:0] commit_starts = commit, copy_starts = copy;
