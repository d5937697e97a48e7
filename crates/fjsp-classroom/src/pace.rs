//! How fast a replay plays.

/// Moves a second, and their name.
const SPEEDS: [(f64, &str); 8] = [
    (1.0, "1 move/s"),
    (3.0, "3 moves/s"),
    (10.0, "10 moves/s"),
    (100.0, "100 moves/s"),
    (1e3, "1,000 moves/s"),
    (2e4, "20,000 moves/s"),
    (1e5, "100,000 moves/s"),
    (f64::INFINITY, "Full speed"),
];

/// A notch of the speed slider. The default is the slowest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Speed(usize);

impl Speed {
    /// Takes a lesson's run through in three seconds.
    pub const BRISK: Self = Self(5);
    pub const FULL: Self = Self(SPEEDS.len() - 1);

    pub fn at(notch: usize) -> Self {
        Self(notch.min(Self::FULL.0))
    }

    pub fn notch(self) -> usize {
        self.0
    }

    pub fn name(self) -> &'static str {
        SPEEDS[self.0].1
    }

    /// The seconds for which a move may be animated. Past three moves a second there are none:
    /// it could not be followed, and the colours would flash.
    pub fn glide(self) -> f64 {
        let rate = SPEEDS[self.0].0;
        if rate <= 3.0 { 0.6 / rate } else { 0.0 }
    }
}

/// Turns passing time into whole moves. Its first move is due at once.
#[derive(Clone, Copy, Debug, Default)]
pub struct Metronome {
    last: Option<f64>,
    owed: f64,
}

impl Metronome {
    /// A longer gap means that the page was hidden, and is not made up for.
    const LONGEST_GAP: f64 = 0.5;

    /// The moves that have fallen due since the last call. `now` is in seconds.
    pub fn due(&mut self, speed: Speed, now: f64) -> u64 {
        let last = self.last.replace(now);
        if speed == Speed::FULL {
            return u64::MAX;
        }
        self.owed += last.map_or(1.0, |last| (now - last).min(Self::LONGEST_GAP) * SPEEDS[speed.0].0);
        let due = self.owed.floor();
        self.owed -= due;
        due as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rate_does_not_depend_on_the_frames() {
        for (notch, frames_a_second, expected) in [(0, 64, 11), (0, 4, 11), (3, 64, 1_001), (4, 8, 10_001)] {
            let mut metronome = Metronome::default();
            let times = (0..=10 * frames_a_second).map(|frame| f64::from(frame) / f64::from(frames_a_second));
            assert_eq!(times.map(|now| metronome.due(Speed::at(notch), now)).sum::<u64>(), expected);
        }
    }

    #[test]
    fn neither_a_hidden_page_nor_full_speed_leaves_a_backlog() {
        let mut metronome = Metronome::default();
        assert_eq!(metronome.due(Speed::at(99), 0.0), u64::MAX);
        assert_eq!(metronome.due(Speed::at(2), 3_600.0), 5);
    }
}
