//! Lists of events, verdicts and trips, from the ports that describe only the present one.

use super::cores::{CoreReadings, EventPorts};
use super::summary::{Event, Interval, PhaseSet, Trip, Verdict};
use crate::{Design, Readings};

pub(super) struct Occurrences {
    pub events: Vec<Event>,
    pub verdicts: Vec<Verdict>,
    pub trips: Vec<Trip>,
    rate_hz: f64,
    volts_per_count: f64,
    has_phases: bool,
    open: Open,
}

/// What is in progress. A restart forgets it, which leaves it without a duration.
#[derive(Default)]
struct Open {
    /// For each set of event ports: the last event's start port, and its place in the list.
    events: [Option<(u32, usize)>; 2],
    /// For each phase: the last verdict's kind, and its place in the list.
    verdicts: [Option<(&'static str, usize)>; 3],
    trip: bool,
}

impl Occurrences {
    pub fn new(design: &Design) -> Self {
        Self {
            events: Vec::new(),
            verdicts: Vec::new(),
            trips: Vec::new(),
            rate_hz: design.sample_rate_hz(),
            volts_per_count: design.volts_per_count(),
            has_phases: design.phases() > 1,
            open: Open::default(),
        }
    }

    pub fn restart(&mut self) {
        self.open = Open::default();
    }

    /// Follows what belongs to the whole supply.
    #[inline]
    pub fn add<R: CoreReadings>(&mut self, time_s: f64, readings: &R) {
        for (place, ports) in readings.events().into_iter().enumerate() {
            if let Some(ports) = ports {
                self.follow_event(time_s, place, ports, R::LONGEST_EVENT);
            }
        }
        let Readings { trip, trip_cause, .. } = readings.phase(0);
        if trip && !self.open.trip {
            self.trips.push(Trip { cause: trip_cause, time_s });
        }
        self.open.trip = trip;
    }

    /// Follows one phase's verdicts.
    #[inline]
    pub fn add_phase(&mut self, time_s: f64, phase: usize, readings: &Readings) {
        let (kind, open) =
            (readings.sag.then_some("sag").or(readings.swell.then_some("swell")), &mut self.open.verdicts[phase]);
        if kind == open.map(|(kind, _)| kind) {
            return;
        }
        if let Some((_, index)) = *open {
            let interval = &mut self.verdicts[index].interval;
            interval.duration_s = Some(time_s - interval.start_s);
        }
        *open = kind.map(|kind| (kind, self.verdicts.len()));
        let (interval, phase) = (Interval { start_s: time_s, duration_s: None }, self.has_phases.then_some(phase + 1));
        self.verdicts.extend(kind.map(|kind| Verdict { kind, phase, interval }));
    }

    fn follow_event(&mut self, time_s: f64, place: usize, ports: EventPorts, longest: u32) {
        let known = self.open.events[place].filter(|&(start, _)| start == ports.start).map(|(_, index)| index);
        // The core's count wraps, but an event is seen long before its age does.
        let seen_s = time_s - f64::from(ports.age) / self.rate_hz;
        let start_s = known.map_or(seen_s, |index| self.events[index].interval.start_s);
        let length_s =
            |samples: u32| if samples >= longest { time_s - start_s } else { f64::from(samples) / self.rate_hz };
        let event = Event {
            kind: ports.kind,
            interval: Interval { start_s, duration_s: ports.duration.map(length_s) },
            extreme_v: f64::from(ports.extreme) * self.volts_per_count,
            phases: ports.phases.map(PhaseSet),
            dip_type: None,
        };
        match known {
            Some(index) => self.events[index] = event,
            None => self.events.push(event),
        }
        self.open.events[place] = ports.is_active.then(|| (ports.start, known.unwrap_or(self.events.len() - 1)));
    }
}
