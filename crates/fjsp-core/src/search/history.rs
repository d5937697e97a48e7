//! A convergence curve in bounded memory.

use super::Sample;

const CAPACITY: usize = 512;

/// Samples at equal numbers of iterations. When it is full, every other one is dropped.
#[derive(Debug)]
pub(super) struct History {
    samples: Vec<Sample>,
    stride: u64,
}

impl History {
    pub fn new() -> Self {
        Self { samples: Vec::with_capacity(CAPACITY), stride: 1 }
    }

    /// The iteration count at which the next sample is due.
    pub fn due(&self) -> u64 {
        self.samples.len() as u64 * self.stride
    }

    pub fn offer(&mut self, sample: Sample) {
        if sample.iterations < self.due() {
            return;
        }
        self.samples.push(sample);
        if self.samples.len() == CAPACITY {
            let mut keep = false;
            self.samples.retain(|_| {
                keep = !keep;
                keep
            });
            self.stride *= 2;
        }
    }

    /// The curve up to `now`.
    pub fn until(&self, now: Sample) -> Vec<Sample> {
        let earlier = self.samples.iter().filter(|sample| sample.iterations < now.iterations);
        earlier.copied().chain([now]).collect()
    }
}
