//! An operation in the hand: the places that it may go to, and what each would give.

use super::{Gantt, Layout};
use crate::scene::{Align, Rect, Scene, Type};
use crate::{job_colour, text};
use fjsp_core::{MachineId, Time};
use std::cmp::Ordering;

/// A place between two operations of a machine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    pub machine: MachineId,
    /// Where it is marked on the time axis.
    pub at: Time,
    /// The makespan that would result; none if the move is impossible.
    pub makespan: Option<Time>,
}

/// A drag over a chart whose rows are machines.
#[derive(Clone, Debug, PartialEq)]
pub struct Drag {
    pub bar: usize,
    /// Machine by machine, from the earliest on.
    pub slots: Vec<Slot>,
    /// The slot that a drop would choose.
    pub aim: Option<usize>,
    /// The machine and the time at which the bar's middle is held.
    pub held: (MachineId, f64),
}

impl Drag {
    pub(super) fn allows(&self, row: usize) -> bool {
        self.slots.iter().any(|slot| slot.machine.index() == row)
    }
}

impl Gantt {
    /// Where the bar in the hand is. It has the length that it would have on the machine under it.
    pub fn held_rect(&self, layout: &Layout, drag: &Drag) -> Option<Rect> {
        let (placement, (machine, middle)) = (self.placements().get(drag.bar)?, drag.held);
        let there = self.instance.time_on(self.operation(drag.bar)?, machine);
        let half = there.unwrap_or(placement.end - placement.start).as_f64() / 2.0;
        let start = (middle - half).max(0.0);
        Some(layout.block(machine.index(), start, start + 2.0 * half))
    }

    pub(super) fn draw_drag(&self, scene: &mut Scene, layout: &Layout, drag: &Drag) {
        let theme = scene.frame.theme;
        if let Some(rect) = self.held_rect(layout, drag).and_then(|rect| rect.within(layout.plot)) {
            let allowed = drag.aim.is_some_and(|aim| drag.slots[aim].makespan.is_some());
            let (rect, colour) =
                (rect.grown(-2.0_f64.min(rect.width() / 4.0)), job_colour(self.placements()[drag.bar].job));
            scene.block(rect.grown(2.0), 5.0, if allowed { theme.ink } else { theme.danger });
            scene.job_block(rect, colour);
            self.draw_label(scene, drag.bar, rect, colour);
        }
        let mut taken = Rect::default();
        for slot in &drag.slots {
            taken = self.draw_slot(scene, layout, slot, false, taken).unwrap_or(taken);
        }
        if let Some(aim) = drag.aim {
            self.draw_slot(scene, layout, &drag.slots[aim], true, Rect::default());
        }
    }

    /// A post with the makespan on its flag. Gives the flag's rectangle, unless it had no room.
    fn draw_slot(
        &self,
        scene: &mut Scene,
        layout: &Layout,
        slot: &Slot,
        aimed: bool,
        taken: Rect,
    ) -> Option<Rect> {
        let (theme, row) = (scene.frame.theme, layout.row_rect(slot.machine.index()));
        let x = layout.time.pixel(slot.at.as_f64());
        let (label, colour) = match slot.makespan.map(|makespan| (makespan, makespan.cmp(&self.makespan))) {
            _ if !layout.plot.contains((x, row.centre().1)) => return None,
            Some((makespan, Ordering::Less)) => (format!("↓{makespan}"), theme.good),
            Some((makespan, Ordering::Equal)) => (makespan.to_string(), theme.accent),
            Some((makespan, Ordering::Greater)) => (makespan.to_string(), theme.muted),
            None if aimed => ("×".to_owned(), theme.danger),
            None => return None,
        };
        let (size, post) = if aimed { (scene.frame.font, 4.0) } else { (scene.frame.font * 0.82, 2.0) };
        scene.block(Rect::around((x, row.centre().1), post, row.height() - 2.0), 0.0, colour);
        let centre = (x, row.top + size * if aimed { 0.1 } else { 0.55 });
        let flag = Rect::around(centre, text::width(&label, size * Type::BOLD) + size * 0.7, size * 1.35);
        if flag.within(taken).is_some() {
            return None;
        }
        scene.block(flag.grown(1.0), 5.0, theme.paper);
        scene.block(flag, 4.0, colour);
        scene.text((x, centre.1 + 0.5), &label, Type::new(size, theme.paper, Align::Centre).bold());
        Some(flag)
    }
}
