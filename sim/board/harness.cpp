// A board's top level, driven and watched only at its pins. The arguments are `name=value`:
//
//   adc, channel     the converter model, and the input that carries the signal
//   clock_hz, baud   the board's crystal, and the receiver's rate
//   log              a file for `clock name level` at each change of a flag pin, and at each `sample`
//   fault, fault_at  a wiring fault, and the conversion that it starts at
//
// Standard input holds one 16-bit little-endian code for each conversion, and the run ends with it.
// Standard output gets the UART's bytes. A broken rule is printed to standard error, with status 1.
#include <cstdio>
#include <map>

#include "Vboard.h"
#include "devices.h"
#include "uart_receiver.h"

// What `eval` calls, without the locks that it takes for threads.
void Vboard___024root___eval(Vboard___024root*);

namespace {

// From the FPGA's clock edge to the converter's pin and back to a register: pads, series resistors and a short cable.
constexpr double ROUND_TRIP_NS = 30;

struct EndOfInput {};

class Bench {
public:
    explicit Bench(std::map<std::string, std::string> options)
        : device(adc::named(options.at("adc"))),
          uart(std::stod(options.at("baud"))),
          clock_ns(1e9 / std::stod(options.at("clock_hz"))),
          channel(std::stoul(options.at("channel"))),
          fault(options["fault"]),
          fault_at(fault.empty() ? 0 : std::stoull(options.at("fault_at"))) {
        if (options.count("log") && !(log = std::fopen(options["log"].c_str(), "w"))) {
            throw std::runtime_error("cannot write " + options["log"]);
        }
        device->analog = [this](unsigned sampled) { return convert(sampled); };
    }

    [[noreturn]] void run() {
        top.clock = 0;
        top.eval();
        adc::Pins pins = converter_pins();
        device->drive(0, pins);
        for (;;) {
            const double now = ++clock * clock_ns;
            top.adc_miso = forced_miso ? *forced_miso : device->miso(now - ROUND_TRIP_NS);
            top.clock = 0;
            Vboard___024root___eval(top.rootp);
            top.clock = 1;
            Vboard___024root___eval(top.rootp);
            if (converter_pins() != pins) device->drive(now, pins = converter_pins());
            if (const auto byte = uart.watch(now, top.uart_tx)) std::putchar(*byte);
            if (log) log_flags();
        }
    }

private:
    Vboard top;
    std::unique_ptr<adc::Device> device;
    UartReceiver uart;
    const double clock_ns;
    const unsigned channel;
    const std::string fault;
    const unsigned long long fault_at;
    unsigned long long clock = 0, conversions = 0;
    std::optional<bool> forced_miso;
    std::FILE* log = nullptr;
    unsigned logged_flags = 0;

    adc::Pins converter_pins() const { return {top.adc_cs != 0, top.adc_sclk != 0, top.adc_mosi != 0}; }

    unsigned convert(unsigned sampled) {
        // Once for each conversion is often enough for a live view, and spares a system call for each byte.
        if (std::fflush(stdout) != 0) throw EndOfInput{};
        unsigned char code[2];
        if (std::fread(code, 1, 2, stdin) != 2) throw EndOfInput{};
        if (log) std::fprintf(log, "%llu sample 1\n", clock);
        if (conversions++ == fault_at && !fault.empty()) start_fault();
        // The other inputs are grounded.
        return sampled == channel ? code[0] | code[1] << 8 : 0;
    }

    void start_fault() {
        if (fault == "absent") forced_miso = true;
        else if (fault == "grounded") forced_miso = false;
        else if (fault == "early") device->slip = -1;
        else if (fault == "late") device->slip = 1;
        else if (fault == "brown-out") device->power_cycle();
        else throw std::invalid_argument("no such fault: " + fault);
    }

    void log_flags() {
        static const char* const NAMES[] = {"disturbance", "sag",   "swell", "bypass", "permit", "trip",
                                            "fault",       "locked", "led_0", "led_1",  "led_2"};
        const unsigned levels = top.disturbance | top.sag << 1 | top.swell << 2 | top.bypass << 3 | top.permit << 4 |
                                top.trip << 5 | top.fault << 6 | top.locked << 7 | top.led_0 << 8 | top.led_1 << 9 |
                                top.led_2 << 10;
        for (unsigned pin = 0, changed = levels ^ logged_flags; changed != 0; ++pin, changed >>= 1) {
            if (changed & 1) std::fprintf(log, "%llu %s %u\n", clock, NAMES[pin], levels >> pin & 1);
        }
        logged_flags = levels;
    }
};

}  // namespace

int main(int argc, char** argv) {
    Verilated::defaultContextp()->threads(1);
    // Memory with no initial contents powers up holding anything.
    Verilated::randReset(2);
    Verilated::randSeed(1);
    std::map<std::string, std::string> options;
    for (int index = 1; index < argc; ++index) {
        const std::string argument = argv[index];
        const size_t equals = argument.find('=');
        options[argument.substr(0, equals)] = argument.substr(equals + 1);
    }
    try {
        Bench(options).run();
    } catch (const EndOfInput&) {
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
