// Microchip MCP3202, from its data sheet (DS21034), at 2.7 V, in mode 0 or 3.
#pragma once

#include "device.h"

namespace adc {

class Mcp3202 : public Device {
    // Rising edges since the start bit, that one included.
    int position = 0;
    unsigned command = 0, code = 0;

    ClockLimits clock_limits() const override { return {1e9 / 0.9e6, 1e5, 250, false}; }

    void on_cs_fall() override {
        require_since(cs_rose, 500, "the CS high time");
        position = 0;
        command = 0;
    }

    void on_sclk_rise() override {
        require_since(cs_fell, 100, "CS set-up");
        if (position < 4) require_since(mosi_changed, 50, "DIN set-up");
        if (position > 0 || pins.mosi) ++position;
        if (position <= 4) command = command << 1 | pins.mosi;
    }

    void on_mosi_change() override {
        if (selected && position <= 4) require_since(sclk_rose, 50, "DIN hold");
    }

    void on_sclk_fall() override {
        if (position == 4) {
            require(command & 4, "the input is differential, not single-ended");
            require(command & 1, "MSBF is low");
            code = analog(command >> 1 & 1);
        }
        // The null bit, twelve data bits, then zeros.
        if (position >= 4) send(code << 8, 21, position - 4, 0, 200);
    }

    void on_cs_rise() override {
        if (selected) require(position >= 17, "CS rose before the last data bit");
    }
};

}  // namespace adc
