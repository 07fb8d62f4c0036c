// Analog Devices AD7980 in 3-wire CS mode without the busy indicator. `cs` is CNV and `mosi` is SDI.
#pragma once

#include "device.h"

namespace adc {

class Ad7980 : public Device {
    static constexpr double CONVERSION = 1200, ACQUISITION = 290;

    unsigned code = 0;

    ClockLimits clock_limits() const override { return {17, 1e9, 5, false}; }

    void on_cs_rise() override {
        require(pins.mosi, "SDI is low as CNV rises, which selects chain mode");
        require_since(mosi_changed, 15, "SDI set-up");
        require_since(cs_rose, CONVERSION + ACQUISITION, "the conversion and acquisition time");
        require(!selected || falls >= 16, "a conversion started before the last one was read");
        code = analog(0);
    }

    void on_cs_fall() override {
        require_since(cs_rose, CONVERSION, "CNV's high time");
        send(code, 16, 0, 0, 15);
    }

    void on_sclk_fall() override {
        require_since(cs_fell, 15, "the time from CNV to SCK");
        send(code, 16, falls, 3, 14);
    }

    void on_mosi_change() override { require(pins.mosi, "SDI fell"); }

    void on_idle_clock() override { require(!pins.cs || now - cs_rose >= CONVERSION, "SCK moved during a conversion"); }
};

}  // namespace adc
