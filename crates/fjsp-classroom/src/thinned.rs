//! Things kept at equal numbers of moves, in bounded memory.

/// Holds an item for move 0 and for every multiple of a stride, which doubles when it is full.
#[derive(Clone, Debug)]
pub(crate) struct Thinned<T> {
    items: Vec<T>,
    stride: u64,
    capacity: usize,
}

impl<T> Thinned<T> {
    /// `capacity` must be even.
    pub fn new(capacity: usize) -> Self {
        Self { items: Vec::new(), stride: 1, capacity }
    }

    /// Must be called for each move in turn.
    pub fn offer(&mut self, moves: u64, item: impl FnOnce() -> T) {
        if moves != self.items.len() as u64 * self.stride {
            return;
        }
        self.items.push(item());
        if self.items.len() == self.capacity {
            self.items = self.items.drain(..).step_by(2).collect();
            self.stride *= 2;
        }
    }

    /// The last item that was kept at or before this move.
    pub fn at_or_before(&self, moves: u64) -> Option<&T> {
        usize::try_from(moves / self.stride)
            .ok()
            .and_then(|index| self.items.get(index))
            .or(self.items.last())
    }

    pub fn items(&self) -> &[T] {
        &self.items
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_stays_within_its_capacity_and_evenly_spaced() {
        let mut kept = Thinned::new(8);
        (0..=100).for_each(|moves| kept.offer(moves, || moves));
        assert_eq!(kept.items(), [0, 16, 32, 48, 64, 80, 96]);
        assert_eq!(
            [0, 15, 16, u64::MAX].map(|moves| kept.at_or_before(moves)),
            [0, 0, 16, 96].each_ref().map(Some)
        );
    }
}
