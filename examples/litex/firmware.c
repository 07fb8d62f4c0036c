// Lowers the core's sag level to 70%, and reports each sag and each event from its interrupt.

#include <generated/csr.h>
#include <generated/mem.h>
#include <irq.h>

#include "gridsense.h"

#define LEVEL_PERCENT 70

static volatile bool has_event;

static uint32_t get(uint32_t offset) { return gridsense_read(GRIDSENSE_BASE, offset); }
static void set(uint32_t offset, uint32_t value) { gridsense_write(GRIDSENSE_BASE, offset, value); }

static void put(char letter) {
    while (uart_txfull_read()) {}
    uart_rxtx_write(letter);
}

static void print(const char *text) {
    while (*text) put(*text++);
}

static void print_digits(uint32_t digits, int decimals) {
    if (digits >= 10 || decimals > 0) print_digits(digits / 10, decimals - 1);
    if (decimals == 1) put('.');
    put('0' + digits % 10);
}

static void print_number(const char *before, double number, int decimals, const char *after) {
    for (int place = 0; place < decimals; place++) number *= 10;
    print(before);
    print_digits(number + 0.5, decimals);
    print(after);
}

static _Noreturn void stop(const char *message) {
    print(message);
    while (!uart_txempty_read()) {}
    sim_finish_write(1);
    for (;;) {}
}

static double nominal_volts(void) { return GRIDSENSE_NOMINAL_MILLIVOLTS_TO_VOLTS(get(GRIDSENSE_NOMINAL_MILLIVOLTS)); }

static void print_event(const struct gridsense_event *event) {
    static const char *const kinds[] = {"", "dip", "swell", "interruption"};
    print(kinds[event->kind]);
    print_number(" from ", GRIDSENSE_QUEUED_START_TO_SECONDS(event->start), 4, " s");
    print_number(" for ", GRIDSENSE_QUEUED_DURATION_TO_SECONDS(event->duration), 4, " s");
    print_number(" to ", GRIDSENSE_QUEUED_EXTREME_TO_VOLTS(event->extreme, nominal_volts()), 1, " V\n");
}

// LiteX's start-up code calls this for every interrupt.
void isr(void) {
    const uint32_t pending = get(GRIDSENSE_IRQ_PENDING) & get(GRIDSENSE_IRQ_ENABLE);
    // Cleared first, so that whatever happens from here on interrupts again.
    set(GRIDSENSE_IRQ_PENDING, pending);
    if (pending & GRIDSENSE_IRQ_PENDING_SAG) {
        const double rate_hz = GRIDSENSE_SAMPLE_RATE_TO_HZ(get(GRIDSENSE_SAMPLE_RATE));
        print_number("sag interrupt at ", get(GRIDSENSE_SAMPLE_COUNT) / rate_hz, 4, " s\n");
    }
    struct gridsense_event event;
    while (gridsense_next_event(GRIDSENSE_BASE, &event)) {
        print_event(&event);
        has_event = true;
    }
}

static void change_levels(void) {
    struct gridsense_set levels;
    while (!gridsense_begin(GRIDSENSE_BASE, &levels)) {}
    set(GRIDSENSE_SAG_LEVEL, GRIDSENSE_SAG_LEVEL_FROM_PERCENT(LEVEL_PERCENT));
    set(GRIDSENSE_EVENT_DIP_LEVEL, GRIDSENSE_EVENT_DIP_LEVEL_FROM_PERCENT(LEVEL_PERCENT));
    if (!gridsense_apply(GRIDSENSE_BASE, &levels, GRIDSENSE_COMMAND_COMMIT)) stop("the levels were refused\n");
}

// While HOLD is 1, the readings are those of one sample.
static void print_mains(void) {
    set(GRIDSENSE_HOLD, 1);
    const uint32_t rms = get(GRIDSENSE_TRUE_RMS), frequency = get(GRIDSENSE_FREQUENCY);
    set(GRIDSENSE_HOLD, 0);
    print_number("mains ", GRIDSENSE_TRUE_RMS_TO_VOLTS(rms, nominal_volts()), 1, " V");
    print_number(" at ", GRIDSENSE_FREQUENCY_TO_HZ(frequency), 2, " Hz\n");
}

int main(void) {
    if (get(GRIDSENSE_ID) != GRIDSENSE_ID_AFTER_RESET) stop("there is no core at GRIDSENSE_BASE\n");

    print_number("sag level ", GRIDSENSE_SAG_LEVEL_TO_PERCENT(get(GRIDSENSE_SAG_LEVEL)), 1, "%");
    change_levels();
    print_number(", now ", GRIDSENSE_SAG_LEVEL_TO_PERCENT(get(GRIDSENSE_SAG_LEVEL)), 1, "%\n");

    set(GRIDSENSE_IRQ_ENABLE, GRIDSENSE_IRQ_ENABLE_SAG | GRIDSENSE_IRQ_ENABLE_EVENT_ENDED);
    irq_setmask(1 << GRIDSENSE_INTERRUPT);
    irq_setie(1);

    const uint32_t steady = GRIDSENSE_FLAGS_SETTLED | GRIDSENSE_FLAGS_FREQUENCY_VALID;
    while ((get(GRIDSENSE_FLAGS) & steady) != steady) {}
    print_mains();

    while (!has_event) {}
    stop(get(GRIDSENSE_STATUS) & GRIDSENSE_STATUS_OVERRUN ? "a sample was lost\n" : "done\n");
}
