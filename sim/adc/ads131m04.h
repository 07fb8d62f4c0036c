// Texas Instruments ADS131M04, from its data sheet (SBAS890D), at 3.3 V, with words of 24 bits.
// `analog` gives the top 16 bits of a settled result: the filter's response is not modelled.
#pragma once

#include <algorithm>
#include <array>
#include <deque>

#include "device.h"

namespace adc {

class Ads131m04 : public Device {
    static constexpr int CHANNELS = 4, WORD_BITS = 24, WORDS = CHANNELS + 2;
    static constexpr int RESET_CLKINS = 2048, FRAME_TIMEOUT_CLKINS = 32768, UNSETTLED_RESULTS = 3, QUEUED_RESULTS = 2;
    static constexpr unsigned MODE = 2, CLOCK = 3, MODE_AT_RESET = 0x0510, CLOCK_AT_RESET = 0x0f0e, RESET_FLAG = 0x0400;
    static constexpr double POWER_UP_NS = 250e3, WAKE_NS = 5e3;
    // The data sheet gives no figure for the first DRDY, so it is not at a round number.
    static constexpr int FIRST_RESULT_LAG_CLKINS = 37;

    using Result = std::array<uint32_t, CHANNELS>;

    unsigned mode = MODE_AT_RESET, clock = CLOCK_AT_RESET;
    // The reply to a write. With none, a frame starts with the status.
    unsigned acknowledgement = 0;
    std::deque<Result> queue;
    Result result{};
    std::array<uint32_t, WORDS> sent{}, received{};
    int filter_clkins = 0, low_clkins = 0, frame_clkins = 0, unsettled = UNSETTLED_RESULTS;
    bool ready = false, sending_queued = false;
    uint32_t noise = 1;
    double awake_from = POWER_UP_NS, clkin_rose = LONG_AGO, clkin_fell = LONG_AGO, reset_changed = LONG_AGO;

    ClockLimits clock_limits() const override { return {40, 1e9, 20, false}; }

    bool drdy() const override { return !ready; }

    void power_cycle() override {
        mode = MODE_AT_RESET;
        clock = CLOCK_AT_RESET;
        acknowledgement = 0;
        restart_filters();
    }

    void restart_filters() {
        filter_clkins = -FIRST_RESULT_LAG_CLKINS;
        unsettled = UNSETTLED_RESULTS;
    }

    void on_reset_change() override {
        require(!selected, "SYNC/RESET changed during a frame");
        reset_changed = now;
        if (pins.reset) {
            require(low_clkins >= 1, "the SYNC/RESET pulse is under one period of CLKIN");
            if (low_clkins >= RESET_CLKINS) awake_from = std::max(awake_from, now + WAKE_NS);
        } else {
            restart_filters();
            queue.clear();
            ready = false;
        }
        low_clkins = 0;
    }

    void on_clkin_change() override {
        if (!pins.clkin) {
            clkin_fell = now;
            return;
        }
        if (clkin_rose != LONG_AGO) {
            const double period = now - clkin_rose, duty = (clkin_fell - clkin_rose) / period;
            require(period >= 1e9 / 8.4e6, "CLKIN is too fast");
            require(period <= 1e9 / 0.3e6, "CLKIN is too slow");
            require(duty >= 0.4 && duty <= 0.6, "CLKIN's duty cycle is outside 40 to 60%");
        }
        clkin_rose = now;
        require_since(reset_changed, 10, "SYNC/RESET set-up");
        require(!selected || ++frame_clkins < FRAME_TIMEOUT_CLKINS, "the frame timed out");
        if (!pins.reset && ++low_clkins >= RESET_CLKINS) power_cycle();
        else if (++filter_clkins == 256 << (clock >> 2 & 7)) convert();
    }

    void convert() {
        filter_clkins = 0;
        Result next;
        for (int channel = 0; channel < CHANNELS; ++channel) {
            noise = noise * 1664525 + 1013904223;
            // An unsettled result is wrong, and is not withheld.
            next[channel] = unsettled > 0 ? noise >> 8 : (analog(channel) ^ 0x8000) << 8 | noise >> 24;
        }
        unsettled -= unsettled > 0;
        if (queue.size() == QUEUED_RESULTS) queue.pop_front();
        queue.push_back(next);
        // A frame that spans the end of a conversion blocks its DRDY.
        ready = ready || !selected;
    }

    void on_cs_fall() override {
        require(!pins.sclk, "SCLK is high as CS falls, which is not mode 1");
        require(pins.reset && now >= awake_from, "a frame came before the converter was awake");
        require_since(cs_rose, 15, "the CS high time");
        sending_queued = !queue.empty();
        if (sending_queued) result = queue.front();
        const unsigned status = (mode & 0x0f00) | (sending_queued ? 0xf : 0);
        sent[0] = (acknowledgement ? acknowledgement : status) << 8;
        std::copy(result.begin(), result.end(), sent.begin() + 1);
        sent[WORDS - 1] = crc() << 8;
        received = {};
        frame_clkins = 0;
    }

    // A byte at a time, unlike the controller.
    unsigned crc() const {
        unsigned remainder = 0xffff;
        for (int byte = 0; byte < 3 * (WORDS - 1); ++byte) {
            unsigned top = (remainder >> 8 ^ sent[byte / 3] >> (16 - 8 * (byte % 3))) & 0xff;
            top ^= top >> 4;
            remainder = (remainder << 8 ^ top << 12 ^ top << 5 ^ top) & 0xffff;
        }
        return remainder;
    }

    void on_sclk_rise() override {
        require_since(cs_fell, 16, "CS set-up");
        require(rises <= WORDS * WORD_BITS, "a frame is over six words");
        const int bit = rises - 1 - slip;
        const bool outside = bit < 0 || bit >= WORDS * WORD_BITS;
        send_level(outside || (sent[bit / WORD_BITS] >> (WORD_BITS - 1 - bit % WORD_BITS) & 1), 0, 20);
    }

    void on_sclk_fall() override {
        require_since(mosi_changed, 5, "DIN set-up");
        uint32_t& word = received[(falls - 1) / WORD_BITS];
        word = word << 1 | pins.mosi;
        if (falls == (1 + CHANNELS) * WORD_BITS && sending_queued) {
            queue.pop_front();
            ready = false;
        }
    }

    void on_mosi_change() override {
        if (selected) require_since(sclk_fell, 8, "DIN hold");
    }

    void on_cs_rise() override {
        if (!selected) return;
        require(falls == WORDS * WORD_BITS, "a frame is under six words");
        require_since(sclk_fell, 10, "CS hold");
        const unsigned command = received[0] >> 8, first = command >> 7 & 0x3f, count = (command & 0x7f) + 1;
        acknowledgement = 0;
        if (command == 0) return;
        require(command >> 13 == 3, "the command is neither NULL nor WREG");
        require(first >= MODE && first + count <= CLOCK + 1, "a register other than MODE and CLOCK was written");
        for (unsigned index = 0; index < count; ++index) write(first + index, received[1 + index] >> 8);
        acknowledgement = command - 0x2000;
    }

    void write(unsigned address, unsigned value) {
        if (address == MODE) {
            require((value & ~RESET_FLAG) == 0x0110, "the mode is not 24 bits with the CCITT CRC and DRDY as a level");
            mode = value & (mode | ~RESET_FLAG);
        } else {
            require((value & ~0x000cu) == 0x0f02, "the clock is not every channel at high resolution, up to OSR 1024");
            if (value != clock) restart_filters();
            clock = value;
        }
    }
};

}  // namespace adc
