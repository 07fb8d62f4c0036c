// Tests a converter model with no controller: replay CONVERTER CODE SCRIPT
//
// Each line of the script is `time cs sclk mosi clkin reset`. A digit is printed for the outputs just before each:
// the data line, plus 2 if DRDY is low.
// Channel n holds CODE + n. A violation is printed instead, with status 1.
#include <fstream>
#include <iostream>

#include "devices.h"

int main(int argc, char** argv) {
    if (argc != 4) return 2;
    const auto device = adc::named(argv[1]);
    device->analog = [&](unsigned channel) { return std::stoul(argv[2]) + channel; };
    std::ifstream script(argv[3]);
    std::string levels;
    try {
        double time;
        for (adc::Pins pins; script >> time >> pins.cs >> pins.sclk >> pins.mosi >> pins.clkin >> pins.reset;) {
            levels += static_cast<char>('0' + device->miso(time) + 2 * !device->drdy());
            device->drive(time, pins);
        }
    } catch (const adc::Violation& violation) {
        std::cout << violation.what();
        return 1;
    }
    std::cout << levels;
}
