// Analog Devices AD7476A, from its data sheet (Rev. F), at 3.3 V.
#pragma once

#include "device.h"

namespace adc {

class Ad7476a : public Device {
    unsigned reply = 0;
    // The part may power up asleep, and then needs one whole frame to wake.
    bool awake = false;

    ClockLimits clock_limits() const override { return {50, 1e5, 20, true}; }

    void power_cycle() override { awake = false; }

    void on_cs_fall() override {
        require_since(cs_rose, 10, "the CS pulse");
        require_since(sclk_fell, 36 + 50, "the bus release and quiet time");
        const unsigned code = analog(0);
        reply = awake ? code : code ^ 0xfff;
        send(reply, 16, 0, 0, 22);
    }

    void on_sclk_fall() override {
        require_since(cs_fell, 10, "CS set-up");
        send(reply, 16, falls, 10, 40);
    }

    void on_cs_rise() override {
        if (!selected) return;
        require(falls < 2 || falls >= 10, "CS rose between falls 2 and 10, which powers the converter down");
        require(falls >= 16, "CS rose before fall 16, which abandons the conversion");
        awake = true;
    }
};

}  // namespace adc
