//! NSS-Se and NSS-As: changes made in place, with a log to undo them.

use super::{Structure, TaskList};
use crate::instance::{Choice, Shop};
use crate::random::Random;

#[derive(Clone, Copy, Debug)]
enum Change {
    /// The cell here and the next one changed places.
    Swapped(usize),
    /// The cell here had this choice.
    Reassigned(usize, Choice),
}

#[derive(Clone, Debug)]
pub(super) struct Neighbourhood {
    /// The paper's set Z: the operations that more than one machine can run.
    flexible: Vec<u32>,
    /// Each operation's cell.
    place: Vec<u32>,
    log: Vec<Change>,
}

impl Neighbourhood {
    pub fn new(shop: &Shop, structures: &[Structure]) -> Self {
        let flexible = (0..shop.operations()).filter(|&operation| shop.choices(operation).len() > 1);
        let longest = structures.iter().map(|structure| structure.repetitions()).max().unwrap_or(0);
        Self {
            flexible: flexible.map(|operation| operation as u32).collect(),
            place: vec![0; shop.operations()],
            log: Vec::with_capacity(longest as usize),
        }
    }

    /// NSS-As has nothing to change in a plain job shop.
    pub fn applies(&self, structure: Structure) -> bool {
        matches!(structure, Structure::Sequencing(_)) || !self.flexible.is_empty()
    }

    /// To be called whenever the list was replaced.
    pub fn follow(&mut self, list: &TaskList) {
        for (index, cell) in list.cells.iter().enumerate() {
            self.place[cell.operation as usize] = index as u32;
        }
    }

    #[inline]
    pub fn apply(&mut self, structure: Structure, list: &mut TaskList, shop: &Shop, random: &mut Random) {
        self.log.clear();
        match structure {
            Structure::Sequencing(k_max) => (0..k_max).for_each(|_| self.resequence(list, random)),
            Structure::Assignment(a_max) => (0..a_max).for_each(|_| self.reassign(list, shop, random)),
        }
    }

    #[inline]
    pub fn undo(&mut self, list: &mut TaskList) {
        while let Some(change) = self.log.pop() {
            match change {
                Change::Swapped(left) => self.swap(list, left),
                Change::Reassigned(index, choice) => list.cells[index].choice = choice,
            }
        }
    }

    /// Swaps a random cell with the one before it or, failing that, the one after it.
    #[inline]
    fn resequence(&mut self, list: &mut TaskList, random: &mut Random) {
        let cells = &list.cells;
        let index = random.below(cells.len());
        let other_job =
            |neighbour: usize| cells.get(neighbour).is_some_and(|cell| cell.job != cells[index].job);
        let left = if other_job(index.wrapping_sub(1)) {
            index - 1
        } else if other_job(index + 1) {
            index
        } else {
            return;
        };
        self.swap(list, left);
        self.log.push(Change::Swapped(left));
    }

    /// Gives a random operation of Z another of its machines.
    #[inline]
    fn reassign(&mut self, list: &mut TaskList, shop: &Shop, random: &mut Random) {
        let Some(&operation) = self.flexible.get(random.below(self.flexible.len())) else { return };
        let index = self.place[operation as usize] as usize;
        let old = list.cells[index].choice;
        list.cells[index].choice = shop.other_choice(operation as usize, old, random);
        self.log.push(Change::Reassigned(index, old));
    }

    #[inline]
    fn swap(&mut self, list: &mut TaskList, left: usize) {
        list.cells.swap(left, left + 1);
        for index in [left, left + 1] {
            self.place[list.cells[index].operation as usize] = index as u32;
        }
    }
}
