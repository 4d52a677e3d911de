//! Timing two pieces of work on a machine that has other things to do.
//!
//! The two take turns, so both meet the same disturbances. A disturbance only ever adds time, so
//! the shortest turn counts.

use std::hint::black_box;

use web_time::{Duration, Instant};

/// Long beside the 5 µs to which a browser rounds its clock, short beside a scheduler's slice.
const SHORTEST_TURN: Duration = Duration::from_micros(500);
const SHORTEST_RACE: Duration = Duration::from_millis(200);
const FEWEST_TURNS: usize = 16;

/// The seconds that one call of each takes.
pub fn race<A, B>(mut first: impl FnMut() -> A, mut second: impl FnMut() -> B) -> [f64; 2] {
    let mut runners = [
        Runner::new(|| drop(black_box(first()))),
        Runner::new(|| drop(black_box(second()))),
    ];
    let (start, mut turns) = (Instant::now(), 0);
    while turns < FEWEST_TURNS || start.elapsed() < SHORTEST_RACE {
        runners.iter_mut().for_each(Runner::take_turn);
        turns += 1;
    }
    runners.map(|runner| runner.best)
}

struct Runner<'a> {
    work: Box<dyn FnMut() + 'a>,
    calls: u32,
    best: f64,
}

impl<'a> Runner<'a> {
    fn new(work: impl FnMut() + 'a) -> Self {
        Self {
            work: Box::new(work),
            calls: 1,
            best: f64::INFINITY,
        }
    }

    fn take_turn(&mut self) {
        loop {
            let start = Instant::now();
            (0..self.calls).for_each(|_| (self.work)());
            let taken = start.elapsed();
            if taken >= SHORTEST_TURN {
                self.best = self.best.min(taken.as_secs_f64() / f64::from(self.calls));
                return;
            }
            self.calls *= 2;
        }
    }
}
