"""The cocotb test that plays script.json. tests/common/bus_script.rs says what its actions mean."""

import json
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.task import Task
from cocotb.triggers import ClockCycles, FallingEdge, RisingEdge, SimTimeoutError, with_timeout
from masters import Action, Axi4Lite, Wishbone

MASTERS: dict[str, type[Wishbone | Axi4Lite]] = {"wishbone": Wishbone, "axi4-lite": Axi4Lite}
CLOCK_NS = 10
# Far more than a boot and a sample take together.
PATIENCE_CLOCKS = 5_000


def expect(action: Action, what: str, seen: object, wanted: object) -> None:
    assert seen == wanted, f"action {action['index']}: {what} is {seen}, not {wanted}, in {action}"


class Player:
    """An access does not wait for `ready`, so after a sample, a restart or a reset the core has to stall it."""

    def __init__(self, dut: Any, script: dict[str, Any]) -> None:
        self.dut = dut
        self.master = MASTERS[script["bus"]](dut)
        self.inputs = [dut[name] for name in script["inputs"]]
        self.outputs = {name: dut[name] for name in script["outputs"]}
        self.irq_checks: list[Task[None]] = []
        self.played = 0

    def bursts(self, actions: list[Action]) -> Iterator[list[Action]]:
        """Each sample and reset alone, and the accesses in runs of random length."""
        burst = actions[:1]
        for action in actions[1:]:
            are_accesses = "offset" in action and "offset" in burst[0]
            if not (are_accesses and self.master.may_share(burst[0], action) and random.random() < 0.7):
                yield burst
                burst = []
            burst.append(action)
        yield burst

    async def play(self, burst: list[Action]) -> None:
        if burst[0]["do"] == "sample":
            await self.sample(burst[0])
        elif burst[0]["do"] == "reset":
            await self.reset(burst[0])
        else:
            await self.access(burst)

    async def sample(self, action: Action) -> None:
        await self.settle()
        for port, word in zip([self.dut.in_valid, *self.inputs], [1, *action["inputs"]], strict=True):
            port.value = word
        await RisingEdge(self.dut.clock)
        for port in [self.dut.in_valid, *self.inputs]:
            port.value = 0
        await self.until(self.dut.out_valid)
        for (name, port), word in zip(self.outputs.items(), action["outputs"], strict=True):
            expect(action, name, int(port.value), word)
        expect(action, "overrun", int(self.dut.overrun.value), 0)
        self.check_irq_soon(action)

    async def reset(self, action: Action) -> None:
        await self.settle()
        caught = cocotb.start_soon(self.master.be_caught_by_reset())
        await ClockCycles(self.dut.clock, self.master.CLOCKS_BEFORE_RESET)
        self.dut.reset.value = 1
        await RisingEdge(self.dut.clock)
        self.dut.reset.value = 0
        await caught
        self.check_irq_soon(action)

    async def access(self, burst: list[Action]) -> None:
        watcher = cocotb.start_soon(self.watch_answers(burst))
        for action, (succeeded, word) in zip(burst, await self.master.play(burst), strict=True):
            if action["do"] == "read":
                expect(action, "the value", word if succeeded else None, action["value"])
            else:
                expect(action, "success", succeeded, action["succeeds"])
        await watcher

    async def watch_answers(self, burst: list[Action]) -> None:
        for action in burst:
            await RisingEdge(self.dut.clock)
            while not self.master.is_answering(action):
                await RisingEdge(self.dut.clock)
            self.check_irq_soon(action)

    def check_irq_soon(self, action: Action) -> None:
        """The next access may start meanwhile, because it cannot end before the check."""

        async def check() -> None:
            await RisingEdge(self.dut.clock)
            await self.until(self.dut.ready)
            expect(action, "irq", bool(self.dut.irq.value), action["irq"])
            self.played += 1

        self.irq_checks.append(cocotb.start_soon(check()))

    async def settle(self) -> None:
        """Ends the checks of `irq`, and waits until a sample would be taken."""
        while self.irq_checks:
            await self.irq_checks.pop()
        await self.until(self.dut.ready)

    async def until(self, port: Any) -> None:
        """Sleeps until the end of a clock in which `port` is high. Looking in mid-clock ignores its glitches."""
        await FallingEdge(self.dut.clock)
        while not port.value:
            await RisingEdge(port)
            await FallingEdge(self.dut.clock)
        await RisingEdge(self.dut.clock)


@cocotb.test()
async def the_core_does_what_the_script_says(dut: Any) -> None:
    script = json.loads(Path("script.json").read_text())
    # A master that is made while a port is unknown hangs or raises.
    for name in ["in_valid", *script["inputs"], *MASTERS[script["bus"]].INPUTS]:
        dut[name].value = 0
    dut.reset.value = 1
    Clock(dut.clock, CLOCK_NS, "ns", impl="gpi").start(start_high=False)
    await ClockCycles(dut.clock, 2)
    player = Player(dut, script)
    dut.reset.value = 0

    for burst in player.bursts([{"index": index} | action for index, action in enumerate(script["actions"])]):
        try:
            await with_timeout(player.play(burst), PATIENCE_CLOCKS * CLOCK_NS, "ns")
        except SimTimeoutError:
            raise AssertionError(f"action {burst[0]['index']}: no end to {burst}") from None
    await with_timeout(player.settle(), PATIENCE_CLOCKS * CLOCK_NS, "ns")
    print(f"played {player.played} actions")
