// The converter's chips, their wires to the board, and what can go wrong with either.
#pragma once

#include <array>
#include <optional>

#include "Vboard.h"
#include "devices.h"
#include "optional_ports.h"
#include "options.h"

class ConverterSide {
public:
    // Gives a phase's code, at the moment that it is sampled. A conversion starts with phase 0.
    using Phases = std::function<unsigned(unsigned phase)>;

    ConverterSide(const Options& options, Phases sample)
        : sample(sample),
          channel(options.number("channel")),
          phases(options.number("phases")),
          faulty(chips.at(CHIPS > 1 && !options.text("fault_phase").empty() ? options.number("fault_phase") : 0)) {
        for (unsigned index = 0; index < CHIPS; ++index) {
            chips[index].device = adc::named(options.text("adc"));
            chips[index].device->analog = [this, index](unsigned sampled) { return input(index, sampled); };
        }
    }

    void power_up(const Vboard& top) {
        for (unsigned index = 0; index < CHIPS; ++index) chips[index].drive(0, pins_of(index, top));
    }

    // Sets the board's inputs for the clock edge at `now`.
    void answer(double now, Vboard& top) const {
        top.adc_miso = chips[0].miso(now);
#if HAS_SECOND_MODULE
        top.adc_miso_b_0 = chips[1].miso(now);
        top.adc_miso_c_0 = chips[2].miso(now);
#endif
#if HAS_DRDY
        top.adc_drdy_0 = forced_drdy.value_or(chips[0].device->drdy());
#endif
    }

    void listen(double now, const Vboard& top) {
        for (unsigned index = 0; index < CHIPS; ++index) {
            const adc::Pins pins = pins_of(index, top);
            if (pins != chips[index].pins) chips[index].drive(now, pins);
        }
    }

    // `bit-N` inverts the data line for the Nth period of SCLK in the next frame.
    void start_fault(const std::string& fault) {
        if (fault == "absent") faulty.forced_miso = forced_drdy = true;
        else if (fault == "grounded") faulty.forced_miso = false;
        else if (fault == "early") faulty.device->slip = -1;
        else if (fault == "late") faulty.device->slip = 1;
        else if (fault == "brown-out") faulty.device->power_cycle();
        else if (fault == "never-ready") forced_drdy = true;
        else if (fault == "always-ready") forced_drdy = false;
        else if (fault.rfind("bit-", 0) == 0) faulty.wrong_rise = faulty.rises + std::stoul(fault.substr(4));
        else throw std::invalid_argument("no such fault: " + fault);
    }

private:
    static constexpr unsigned CHIPS = HAS_SECOND_MODULE ? 3 : 1;
    // From the FPGA's clock edge to the converter's pin and back to a register: pads, series resistors and a short cable.
    static constexpr double ROUND_TRIP_NS = 30;

    struct Chip {
        std::unique_ptr<adc::Device> device;
        adc::Pins pins{};
        std::optional<bool> forced_miso;
        // Of SCLK, since power-up.
        unsigned long long rises = 0, wrong_rise = ~0ull;

        void drive(double now, adc::Pins next) {
            rises += next.sclk && !pins.sclk;
            device->drive(now, pins = next);
        }

        bool miso(double now) const {
            return forced_miso ? *forced_miso : device->miso(now - ROUND_TRIP_NS) != (rises == wrong_rise);
        }
    };

    const Phases sample;
    const unsigned channel, phases;
    std::array<Chip, CHIPS> chips;
    Chip& faulty;
    std::optional<bool> forced_drdy;
    unsigned turn = 0;

    static adc::Pins pins_of(unsigned chip, const Vboard& top) {
#if HAS_SECOND_MODULE
        if (chip == 2) return {top.adc_mosi != 0, top.adc_second_sclk_0 != 0, false};
        return {top.adc_cs != 0, top.adc_sclk != 0, false};
#elif HAS_DRDY
        return {top.adc_cs != 0, top.adc_sclk != 0, top.adc_mosi != 0, top.adc_clkin_0 != 0, top.adc_reset_0 != 0};
#else
        return {top.adc_cs != 0, top.adc_sclk != 0, top.adc_mosi != 0};
#endif
    }

    // The inputs that carry no phase are grounded.
    unsigned input(unsigned chip, unsigned sampled) {
        const unsigned phase = chip + sampled - channel;
        if (CHIPS > 1 || HAS_DRDY) return phase < phases ? sample(phase) : 0;
        // Behind a multiplexer, a code is its phase's value in its own turn only. Time passes in the turns of a set-up too.
        const unsigned due = turn, code = sample(due);
        turn = (turn + 1) % phases;
        return phase == due ? code : 0;
    }
};
