// An 8N1 receiver with a clock of its own, as a USB serial bridge has.
#pragma once

#include <optional>
#include <stdexcept>

class UartReceiver {
public:
    explicit UartReceiver(double baud) : bit_ns(1e9 / baud) {}

    // Takes the line's level at `now`, and returns a byte in the middle of its stop bit.
    std::optional<unsigned char> watch(double now, bool level) {
        if (bit < 0) {
            if (level) return {};
            bit = 0;
            next_look = now + bit_ns / 2;
        }
        if (now < next_look) return {};
        next_look += bit_ns;
        if ((bit == 0 && level) || (bit == 9 && !level)) throw std::runtime_error("UART framing error");
        if (bit++ < 9) {
            byte = byte >> 1 | level << 7;
            return {};
        }
        bit = -1;
        return byte;
    }

private:
    double bit_ns, next_look = 0;
    // The next bit to read, from 0 for the start bit. Negative while the line is idle.
    int bit = -1;
    unsigned char byte = 0;
};
