// Analog Devices (Maxim) MAX11125, in manual mode with the external clock.
#pragma once

#include "device.h"

namespace adc {

class Max11125 : public Device {
    static constexpr unsigned CHANNELS = 8, UNDEFINED_REPLY = 0xe6d9;
    // One bit each for the configuration, unipolar and bipolar registers.
    static constexpr unsigned ALL_REGISTERS = 7;

    unsigned command = 0, reply = 0, channel = 0, written = 0;
    bool was_reset = false, converting = false, lost_power = false;
    double sclk_high_before_cs = 0;

    ClockLimits clock_limits() const override { return {62.5, 6250, 25, true}; }

    void power_cycle() override {
        was_reset = converting = false;
        lost_power = true;
    }

    void on_cs_fall() override {
        require(pins.sclk, "SCLK is low as CS falls, which is not mode 3");
        require_since(cs_rose, 5, "the CS pulse");
        sclk_high_before_cs = now - sclk_rose;
        const unsigned code = analog(channel);
        reply = converting ? channel << 12 | code : UNDEFINED_REPLY;
    }

    void on_sclk_fall() override {
        require_since(cs_fell, 4, "CS set-up");
        if (falls == 2) require(sclk_high_before_cs >= now - sclk_fell, "SCLK was not high for a period before CS");
        send(reply, 16, falls - 1, 4, 15);
    }

    void on_sclk_rise() override {
        require_since(mosi_changed, 4, "DIN set-up");
        command = (command << 1 | pins.mosi) & 0xffff;
    }

    void on_mosi_change() override {
        if (selected) require_since(sclk_rose, 1, "DIN hold");
    }

    void on_cs_rise() override {
        if (!selected) return;
        require(rises == 16, "a frame is not 16 clocks");
        command & 0x8000 ? write_register() : write_mode();
    }

    void write_register() {
        const unsigned address = command >> 11 & 0xf;
        require(was_reset || lost_power, "a register was written before the reset");
        require(address < 3 && (command & 0x7ff) == 0, "the setting is not single-ended, unipolar and always on");
        written |= 1u << address;
        converting = false;
    }

    void write_mode() {
        if ((command >> 5 & 3) == 2) {
            was_reset = true;
            converting = lost_power = false;
            written = 0;
            return;
        }
        // The controller cannot know of a lost supply until it sees a bad reply.
        if (lost_power) return;
        require(was_reset && written == ALL_REGISTERS, "a mode word came before the set-up was complete");
        require((command & ~0x0780u) == 0x0804, "the mode is not manual with the channel in the reply");
        channel = command >> 7 & 0xf;
        require(channel < CHANNELS, "there is no such channel");
        converting = true;
    }
};

}  // namespace adc
