// What the converter models share: edge bookkeeping, timing checks and the data pin.
// Times are in nanoseconds. A model throws Violation when the controller breaks a data sheet's rule.
#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>

namespace adc {

constexpr double LONG_AGO = -1e12;

struct Violation : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct Pins {
    bool cs, sclk, mosi;
    // CLKIN and SYNC/RESET, for a converter that has them.
    bool clkin = false, reset = true;

    bool operator!=(const Pins& other) const {
        return cs != other.cs || sclk != other.sclk || mosi != other.mosi || clkin != other.clkin || reset != other.reset;
    }
};

// Limits on the serial clock within a frame.
struct ClockLimits {
    double shortest_period, longest_period, shortest_level;
    bool duty_40_to_60;
};

class Device {
public:
    // Gives the straight-binary code of an input, at the moment that the converter samples it.
    using Analog = std::function<unsigned(unsigned channel)>;

    Analog analog;
    // A wiring fault: the reply arrives this many bits late, or early if negative.
    int slip = 0;

    virtual ~Device() = default;

    // Forgets every register, as after a dip in the supply.
    virtual void power_cycle() {}

    // Takes the levels of the input pins at `time`.
    void drive(double time, Pins next) {
        now = time;
        const Pins before = started ? pins : next;
        started = true;
        pins = next;
        if (next.reset != before.reset) on_reset_change();
        if (next.clkin != before.clkin) on_clkin_change();
        if (next.mosi != before.mosi) {
            on_mosi_change();
            mosi_changed = now;
        }
        if (next.cs != before.cs) {
            require(next.sclk == before.sclk, "CS and SCLK changed together");
            if (next.cs) {
                on_cs_rise();
                release();
                cs_rose = now;
            } else {
                falls = rises = 0;
                on_cs_fall();
                cs_fell = now;
            }
            selected = !next.cs;
        }
        if (next.sclk != before.sclk) {
            if (selected) {
                check_clock();
                ++(next.sclk ? rises : falls);
                next.sclk ? on_sclk_rise() : on_sclk_fall();
            } else {
                on_idle_clock();
            }
            (next.sclk ? sclk_rose : sclk_fell) = now;
        }
    }

    // The level of the data line at `time`, with a pull-up. A bit that has not settled reads wrong.
    bool miso(double time) const {
        if (time < held_until) return previous_level;
        return time < valid_from ? !level : level;
    }

    // The level of DRDY, with a pull-up.
    virtual bool drdy() const { return true; }

protected:
    Pins pins{};
    double now = 0;
    double cs_fell = LONG_AGO, cs_rose = LONG_AGO, sclk_fell = LONG_AGO, sclk_rose = LONG_AGO;
    double mosi_changed = LONG_AGO;
    // Clock edges since CS fell, the present one included.
    int falls = 0, rises = 0;
    bool selected = false;

    virtual ClockLimits clock_limits() const = 0;
    virtual void on_cs_fall() = 0;
    virtual void on_cs_rise() = 0;
    virtual void on_sclk_fall() = 0;
    virtual void on_sclk_rise() {}
    virtual void on_mosi_change() {}
    virtual void on_idle_clock() {}
    virtual void on_clkin_change() {}
    virtual void on_reset_change() {}

    void require(bool kept, const char* rule) const {
        if (!kept) refuse(rule);
    }

    void require_since(double edge, double least, const char* what) const {
        if (now - edge < least) refuse(std::string(what) + " is under " + std::to_string(static_cast<int>(least)) + " ns");
    }

    // Drives bit `index` of a reply of `width` bits, counted from its first. Outside the reply the line is released.
    void send(uint32_t reply, int width, int index, double hold, double access) {
        index -= slip;
        send_level(index < 0 || index >= width || (reply >> (width - 1 - index) & 1), hold, access);
    }

    void send_level(bool next, double hold, double access) {
        previous_level = level;
        level = next;
        held_until = now + hold;
        valid_from = now + access;
    }

    void release() { send(0, 0, 0, 0, 0); }

private:
    bool started = false;
    bool level = true, previous_level = true;
    double held_until = LONG_AGO, valid_from = LONG_AGO;

    [[noreturn]] void refuse(const std::string& rule) const {
        throw Violation(rule + " at " + std::to_string(static_cast<int64_t>(now)) + " ns");
    }

    void check_clock() const {
        const ClockLimits limits = clock_limits();
        const double opposite_edge = pins.sclk ? sclk_fell : sclk_rose;
        const double same_edge = pins.sclk ? sclk_rose : sclk_fell;
        if (falls + rises >= 1) require_since(opposite_edge, limits.shortest_level, "an SCLK level");
        if (falls + rises < 2) return;
        const double period = now - same_edge, duty = (now - opposite_edge) / period;
        require(period >= limits.shortest_period, "SCLK is too fast");
        require(period <= limits.longest_period, "SCLK is too slow");
        require(!limits.duty_40_to_60 || (duty >= 0.4 && duty <= 0.6), "SCLK's duty cycle is outside 40 to 60%");
    }
};

}  // namespace adc
