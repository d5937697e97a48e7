//! Critical paths.

use super::Graph;
use crate::random::Random;

impl Graph {
    /// Writes one critical path into `path`, from first to last. It forks at random.
    pub fn critical_path(&self, path: &mut Vec<u32>, random: &mut Random) {
        path.clear();
        let (mut operation, mut ties) = (self.none(), 0);
        for &first in self.queues.iter().filter_map(|queue| queue.first()) {
            if self.tail(first as usize) == self.makespan {
                ties += 1;
                if ties == 1 || random.one_in(ties) {
                    operation = first as usize;
                }
            }
        }
        let mut coins = random.bits();
        while operation != self.none() {
            path.push(operation as u32);
            let links = self.back.links[operation];
            let (by_job, by_machine) = (self.tail(links.job as usize), self.tail(links.machine as usize));
            coins = coins.rotate_left(1);
            // With the coin as the lowest bit, one comparison also settles a tie.
            let by_job = 2 * by_job + (coins & 1) > 2 * by_machine;
            operation = std::hint::select_unpredictable(by_job, links.job, links.machine) as usize;
        }
    }

    /// A critical path's blocks: its runs of neighbours on one machine.
    pub fn blocks<'a>(&'a self, path: &'a [u32]) -> impl Iterator<Item = &'a [u32]> {
        path.chunk_by(|&first, &second| self.back.links[first as usize].machine == second)
    }
}
