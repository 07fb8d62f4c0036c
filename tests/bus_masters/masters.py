"""The masters of cocotbext-wishbone and cocotbext-axi behind one interface, with random stalls."""

import itertools
import random
from collections.abc import Iterator
from typing import Any

import cocotb
from cocotb.triggers import ClockCycles, RisingEdge
from cocotbext.axi import AxiLiteBus, AxiLiteMaster, AxiResp
from cocotbext.axi.axil_channels import AxiLiteAWTransaction, AxiLiteWTransaction
from cocotbext.wishbone.driver import WBOp, WishboneMaster

Action = dict[str, Any]
# Whether an access succeeded, and the word on the data lines.
Answer = tuple[bool, int]

# No access or reset changes this register, so a master may read it at any time.
IDENTITY = {"do": "read", "offset": 0}
GRID = int.from_bytes(b"GRID", "big")


class Wishbone:
    INPUTS = tuple(f"wb_{name}" for name in ("cyc", "stb", "we", "adr", "sel", "dat_w"))
    ACK = 1
    # The reset then falls in the middle of the access.
    CLOCKS_BEFORE_RESET = 4

    def __init__(self, dut: Any) -> None:
        self.dut = dut
        names = {name: name for name in ("cyc", "stb", "we", "adr", "ack")} | {"datwr": "dat_w", "datrd": "dat_r"}
        self.master = WishboneMaster(dut, "wb", dut.clock, signals_dict=names)

    def may_share(self, first: Action, second: Action) -> bool:
        """Whether two accesses keep their order in one burst."""
        return True

    def is_answering(self, access: Action) -> bool:
        return bool(self.dut.wb_ack.value or self.dut.wb_err.value)

    async def play(self, burst: list[Action]) -> list[Answer]:
        """One cycle, with idle clocks before some of its accesses."""
        operations = [
            WBOp(
                adr=access["offset"] // 4,
                dat=access["value"] if access["do"] == "write" else None,
                sel=access.get("strobes", 0xF),
                idle=random.choice([0, 0, 0, 1, 2, 7]),
            )
            for access in burst
        ]
        return [(result.ack == self.ACK, int(result.datrd)) for result in await self.master.send_cycle(operations)]

    async def be_caught_by_reset(self) -> None:
        """This master knows no reset, so its access goes on through one and must still end well."""
        (result,) = await self.master.send_cycle([WBOp(adr=IDENTITY["offset"])])
        assert (result.ack, int(result.datrd)) == (self.ACK, GRID), "a read across a reset went wrong"


class Axi4Lite:
    INPUTS = (
        *(f"s_axi_{channel}{name}" for channel in ("aw", "ar") for name in ("addr", "prot", "valid")),
        *(f"s_axi_{name}" for name in ("wdata", "wstrb", "wvalid", "bready", "rready")),
    )
    CLOCKS_BEFORE_RESET = 20

    def __init__(self, dut: Any) -> None:
        self.dut = dut
        self.master = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axi"), dut.clock, dut.reset)
        writer, reader = self.master.write_if, self.master.read_if
        self.requests = [writer.aw_channel, writer.w_channel, reader.ar_channel]
        self.responses = [writer.b_channel, reader.r_channel]

    def may_share(self, first: Action, second: Action) -> bool:
        return bool(first["do"] == second["do"])

    def is_answering(self, access: Action) -> bool:
        if access["do"] == "write":
            return bool(self.dut.s_axi_bvalid.value and self.dut.s_axi_bready.value)
        return bool(self.dut.s_axi_rvalid.value and self.dut.s_axi_rready.value)

    async def play(self, burst: list[Action]) -> list[Answer]:
        """All are outstanding at once. Writes also compete with a read."""
        # A pause generator wakes in every clock, so none runs while a sample is computed.
        for channel in self.requests + self.responses:
            channel.set_pause_generator(pauses())
        if burst[0]["do"] == "read":
            answers = [await task for task in [cocotb.start_soon(self.read(access)) for access in burst]]
        else:
            rival = cocotb.start_soon(self.read(IDENTITY))
            answers = await self.write(burst)
            assert await rival == (True, GRID), "a read beside a write went wrong"
        for channel in self.requests + self.responses:
            channel.clear_pause_generator()
        return answers

    async def read(self, access: Action) -> Answer:
        result = await self.master.read(access["offset"], 4)
        return succeeded(result.resp), int.from_bytes(result.data, "little")

    async def write(self, burst: list[Action]) -> list[Answer]:
        lanes = [[lane for lane in range(4) if access["strobes"] >> lane & 1] for access in burst]
        if not all(used and len(used) == used[-1] - used[0] + 1 for used in lanes):
            return await self.write_on_channels(burst)
        writes = [
            self.master.write(access["offset"] + used[0], access["value"].to_bytes(4, "little")[used[0] : used[-1] + 1])
            for access, used in zip(burst, lanes, strict=True)
        ]
        return [(succeeded((await task).resp), 0) for task in [cocotb.start_soon(write) for write in writes]]

    async def write_on_channels(self, burst: list[Action]) -> list[Answer]:
        """The master's own `write` makes only runs of adjacent bytes."""
        writer = self.master.write_if

        async def send() -> None:
            for access in burst:
                await writer.aw_channel.send(AxiLiteAWTransaction(awaddr=access["offset"]))
                await writer.w_channel.send(AxiLiteWTransaction(wdata=access["value"], wstrb=access["strobes"]))

        cocotb.start_soon(send())
        return [(succeeded(int((await writer.b_channel.recv()).bresp)), 0) for _ in burst]

    async def be_caught_by_reset(self) -> None:
        """Leaves two responses untaken, which the reset must withdraw."""
        for channel in self.requests + self.responses:
            channel.pause = channel in self.responses
        cocotb.start_soon(self.master.read(IDENTITY["offset"], 4))
        cocotb.start_soon(self.master.write(IDENTITY["offset"], bytes(4)))
        valids = self.dut.s_axi_bvalid, self.dut.s_axi_rvalid
        await RisingEdge(self.dut.reset)
        assert all(valid.value for valid in valids), "the responses did not wait"
        await ClockCycles(self.dut.clock, 2)
        assert not any(valid.value for valid in valids), "a response outlived the reset"


def succeeded(response: int) -> bool:
    assert response in (AxiResp.OKAY, AxiResp.SLVERR), f"the response is {response}"
    return bool(response == AxiResp.OKAY)


def pauses() -> Iterator[bool]:
    """Some are longer than an access, so that each channel is at times the last."""
    while True:
        yield from itertools.repeat(True, random.choice([0, 0, 1, 2, 9]))
        yield from itertools.repeat(False, random.randint(1, 6))
