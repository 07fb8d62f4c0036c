// A board's top level, driven and watched only at its pins. The arguments are `name=value`:
//
//   adc, channel, phases  the converter model, the input that carries the first phase, and how many there are
//   clock_hz, baud        the image's clock, and the receiver's rate
//   lock_ns               how long a PLL takes to lock, at power-up and after the fault `unlock`
//   log                   a file for `clock name level` at each change of a flag pin, and as each phase is sampled
//   fault, fault_at       a fault of the converter, its wiring or the PLL, and the conversion that it starts at
//   fault_phase           the phase whose chip has it, if each has its own
//
// Standard input holds a 16-bit little-endian code for each phase of each conversion, and the run ends with it.
// Standard output gets the UART's bytes. A broken rule is printed to standard error, with status 1.
#include <cstdio>
#include <vector>

#include "Vboard.h"
#include "converter_side.h"
#include "options.h"
#include "uart_receiver.h"

// What `eval` calls, without the locks that it takes for threads.
void Vboard___024root___eval(Vboard___024root*);

namespace {

// A converter that is given no clock reads no input, so nothing else would end its run.
constexpr double LONGEST_SILENCE_NS = 1e8;

struct EndOfInput {};

class Bench {
public:
    explicit Bench(const Options& options)
        : converter(options, [this](unsigned phase) { return convert(phase); }),
          uart(options.number("baud")),
          clock_ns(1e9 / options.number("clock_hz")),
          lock_ns(options.number("lock_ns")),
          codes(2 * options.number("phases")),
          fault(options.text("fault")),
          fault_at(fault.empty() ? 0 : options.number("fault_at")) {
        const std::string path = options.text("log");
        if (!path.empty() && !(log = std::fopen(path.c_str(), "w"))) throw std::runtime_error("cannot write " + path);
    }

    [[noreturn]] void run() {
        top.clock = 0;
        top.eval();
        converter.power_up(top);
        for (;;) {
            now = ++clock * clock_ns;
            if (now > converted_at + LONGEST_SILENCE_NS) throw std::runtime_error("the conversions have stopped");
#if HAS_PLL
            top.clock_locked_0 = now >= locks_at;
#endif
            converter.answer(now, top);
            top.clock = 0;
            Vboard___024root___eval(top.rootp);
            top.clock = 1;
            Vboard___024root___eval(top.rootp);
            converter.listen(now, top);
            if (const auto byte = uart.watch(now, top.uart_tx)) std::putchar(*byte);
            if (log) log_flags();
        }
    }

private:
    Vboard top;
    ConverterSide converter;
    UartReceiver uart;
    const double clock_ns, lock_ns;
    std::vector<unsigned char> codes;
    const std::string fault;
    const unsigned long long fault_at;
    unsigned long long clock = 0, conversions = 0;
    double now = 0, converted_at = 0, locks_at = lock_ns;
    std::FILE* log = nullptr;
    unsigned logged_flags = 0;

    unsigned convert(unsigned phase) {
        static const char* const NAMES[] = {"sample", "sample_b", "sample_c"};
        if (phase == 0) start_conversion();
        if (log) std::fprintf(log, "%llu %s 1\n", clock, NAMES[phase]);
        return codes[2 * phase] | codes[2 * phase + 1] << 8;
    }

    void start_conversion() {
        // Once for each conversion is often enough for a live view, and spares a system call for each byte.
        if (std::fflush(stdout) != 0) throw EndOfInput{};
        if (std::fread(codes.data(), 1, codes.size(), stdin) != codes.size()) throw EndOfInput{};
        converted_at = now;
        if (conversions++ != fault_at || fault.empty()) return;
        if (fault == "unlock") locks_at = now + lock_ns;
        else converter.start_fault(fault);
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
    try {
        Bench(Options(argc, argv)).run();
    } catch (const EndOfInput&) {
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
