// Clocks the system and prints what its UART sends, until the firmware stops it or the given number of clocks is over.

#include <cstdio>
#include <cstdlib>

#include "Vsim.h"

int main(int, char **arguments) {
    VerilatedContext context;
    Vsim soc{&context};
    soc.serial_source_ready = 1;
    for (long left = std::atol(arguments[1]); left > 0 && !context.gotFinish(); left--) {
        soc.sys_clk = 0;
        soc.eval();
        if (soc.serial_source_valid) std::putchar(soc.serial_source_data);
        soc.sys_clk = 1;
        soc.eval();
    }
}

// Verilator's own would add a line to the firmware's.
void vl_finish(const char *, int, const char *) { Verilated::threadContextp()->gotFinish(true); }
