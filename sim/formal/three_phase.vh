// The three-phase core. Each block in it has its own properties too, and so its own `age`.

(* hierconn *) wire [15:0] \warnings.comparators_0.in_work , \warnings.comparators_1.in_work ;
(* hierconn *) wire [15:0] \warnings.comparators_2.in_work , \protection.rows.in_work ;
(* hierconn *) wire [15:0] \estimators.datapath.sequencer.in_work , \estimators.datapath.sequencer.booting ;
(* hierconn *) wire \gate.busy , \supply.is_healthy ;
(* hierconn *) wire \warnings.comparators_0.lost , \warnings.comparators_1.lost , \warnings.comparators_2.lost ;
(* hierconn *) wire \protection.rows.lost ;

localparam WARNED = `DELTA_SQUARE_LATENCY;
wire [15:0] warning_age = age < WARNED ? age : 0;

reg faulted = 0;
always @(posedge clock) faulted <= fault && !reset;

always @* begin
    assert (!(sag_a && swell_a) && !(sag_b && swell_b) && !(sag_c && swell_c));
    assert (!(bypass && (sag || swell)));
    assert (!(permit && trip));
    if (faulted) assert (trip && !permit && !permit_toggle && !bypass);
    // No block inside is ever handed a sample too early.
    assert (!(\warnings.comparators_0.lost || \warnings.comparators_1.lost || \warnings.comparators_2.lost ));
    assert (!(estimators_overrun || \protection.rows.lost ));

    `LEMMA(\warnings.comparators_0.in_work == warning_age && warnings_out_valid == (age == WARNED));
    `LEMMA(\warnings.comparators_1.in_work == warning_age && \warnings.comparators_2.in_work == warning_age);
    `LEMMA(\estimators.datapath.sequencer.in_work == (age > WARNED && age < `LATENCY - 1 ? age - WARNED : 0));
    `LEMMA(\estimators.datapath.sequencer.booting == boot_left && estimators_out_valid == (age == `LATENCY - 1));
    `LEMMA(\protection.rows.in_work == (age < `PROTECTION_LATENCY ? age : 0));
    `LEMMA(\gate.busy == (age != 0) && !(\supply.is_healthy && (sag || swell)));
end
