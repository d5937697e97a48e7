//! Debug builds compare what the graph keeps incrementally with a full recomputation.

use super::Graph;
use crate::instance::Ticks;

impl Graph {
    pub(super) fn verify(&self) {
        let order = self.order.operations();
        let mut queued = vec![0; self.queues.len()];
        for (position, &operation) in order.iter().enumerate() {
            let machine = self.machine(operation as usize);
            assert_eq!(self.order.position(operation), Some(position));
            assert_eq!(self.queues[machine][queued[machine]], operation, "the order follows each machine");
            assert_eq!(self.index(operation as usize), queued[machine]);
            let before = self.order.position(self.front.links[operation as usize].job);
            assert!(before < Some(position), "the order follows each job, so there is no cycle");
            queued[machine] += 1;
        }
        let backwards: Vec<u32> = order.iter().rev().copied().collect();
        for (side, order) in [(&self.front, order), (&self.back, &backwards)] {
            let mut lengths: Vec<Ticks> = vec![0; order.len() + 1];
            let mut free: Vec<Ticks> = vec![0; self.queues.len()];
            for operation in order.iter().map(|&operation| operation as usize) {
                let free = &mut free[self.machine(operation)];
                *free = lengths[side.links[operation].job as usize].max(*free) + self.time(operation);
                lengths[operation] = *free;
            }
            assert_eq!(lengths, side.lengths);
            assert_eq!(free.into_iter().max(), Some(self.makespan));
        }
    }
}
